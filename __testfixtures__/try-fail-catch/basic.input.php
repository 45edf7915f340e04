<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCheckout()
    {
        try {
            (new Cart())->checkout();
            $this->fail('It should throw.');
        } catch (\LogicException $e) {
            $this->assertStringContainsString('empty', $e->getMessage());
        }
    }
}
