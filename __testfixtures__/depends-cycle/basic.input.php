<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @depends testPay */
    public function testAdd()
    {
        add();
    }

    /** @depends testAdd */
    public function testPay()
    {
        pay();
    }
}
