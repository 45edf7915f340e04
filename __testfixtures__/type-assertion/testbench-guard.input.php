<?php

use PHPUnit\Framework\TestCase;

use function Orchestra\Testbench\phpunit_version_compare;

class CartTest extends TestCase
{
    public function testFlags()
    {
        if (phpunit_version_compare('11.5.0', '<')) {
            $this->assertContainsOnly('bool', flags());
        } else {
            $this->assertContainsOnlyBool(flags());
        }
    }
}
