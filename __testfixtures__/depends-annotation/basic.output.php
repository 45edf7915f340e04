<?php

namespace App;

use PHPUnit\Framework\Attributes\DependsUsingDeepClone;
use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCreate()
    {
        return new Cart();
    }

    #[DependsUsingDeepClone('testCreate')]
    public function testAdd(Cart $cart)
    {
        $this->assertTrue($cart->add('tea'));
    }
}
