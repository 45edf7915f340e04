<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @requires module payment */
    public function testTotal()
    {
        pay(1);
    }
}
