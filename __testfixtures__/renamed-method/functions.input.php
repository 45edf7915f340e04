<?php

use function PHPUnit\Framework\assertRegExp;

class CartTest extends PHPUnit\Framework\TestCase
{
    public function testReceipt()
    {
        assertRegExp('/a/', 'a');
        PHPUnit\Framework\Assert::assertNotRegExp('/b/', 'a');
        $this->assertFileNotExists('the project defines this one');
    }

    private function assertFileNotExists($path) {}
}
