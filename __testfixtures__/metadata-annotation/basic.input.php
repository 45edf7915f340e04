<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /**
     * @test
     * @group checkout
     * @requires PHP 8.1
     * @testWith [1, "a"]
     *           [2.0, null]
     */
    public function it_adds($amount, $note)
    {
        $this->assertTrue(add($amount, $note));
    }
}
