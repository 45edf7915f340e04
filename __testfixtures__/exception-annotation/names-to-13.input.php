<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /**
     * @expectedException \Exception
     * @expectedExceptionMessage declined
     */
    public function testMessage()
    {
        pay();
    }
}
