<?php

use function PHPUnit\Framework\assertMatchesRegularExpression;

class CartTest extends PHPUnit\Framework\TestCase
{
    public function testReceipt()
    {
        assertMatchesRegularExpression('/a/', 'a');
        PHPUnit\Framework\Assert::assertDoesNotMatchRegularExpression('/b/', 'a');
        $this->assertFileNotExists('the project defines this one');
    }

    private function assertFileNotExists($path) {}
}
