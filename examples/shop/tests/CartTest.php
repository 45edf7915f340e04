<?php

namespace Shop\Tests;

use PHPUnit\Framework\TestCase;
use Shop\Cart;

/**
 * @covers \Shop\Cart
 */
class CartTest extends TestCase
{
    private $cart;

    protected function setUp(): void
    {
        $this->cart = new Cart();
    }

    /**
     * @expectedException \InvalidArgumentException
     * @expectedExceptionMessage is negative
     * @expectedExceptionCode 422
     */
    public function testRefusesANegativePrice()
    {
        $this->cart->add('tea', -1);
    }

    /**
     * @dataProvider prices
     */
    public function testPrintsTheTotal($cents, $printed)
    {
        $this->cart->add('tea', $cents);

        $this->assertContains($printed, $this->cart->receipt());
    }

    public function prices()
    {
        return ['whole' => [300, '3.00'], 'odd' => [199, '1.99']];
    }

    public function testListsItsItems()
    {
        $this->cart->add('tea', 300);
        $this->cart->add('milk', 120);

        $this->assertArraySubset(['tea' => 300], $this->cart->items());
    }
}
