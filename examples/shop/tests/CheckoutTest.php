<?php

namespace Shop\Tests;

use PHPUnit\Framework\TestCase;
use Shop\Bank;
use Shop\Cart;

class CheckoutTest extends TestCase
{
    public function testFillsACart()
    {
        $cart = new Cart();
        $cart->add('tea', 300);
        $this->assertSame(300, $cart->total());

        return $cart;
    }

    /**
     * @depends testFillsACart
     */
    public function testChargesTheTotal(Cart $cart)
    {
        $cart->checkout($this->bankThatAnswers(true, 300));
    }

    /**
     * A declined card must never look like a sale.
     *
     * @depends testFillsACart
     * @expectedException \RuntimeException
     * @expectedExceptionMessageRegExp /declined\.$/
     */
    public function testReportsADeclinedCard(Cart $cart)
    {
        $cart->checkout($this->bankThatAnswers(false, 300));
    }

    private function bankThatAnswers($answer, $cents)
    {
        $bank = $this->getMockBuilder(Bank::class)->setMethods(['charge'])->getMock();
        $bank->expects($this->once())->method('charge')->with($cents)->will($this->returnValue($answer));

        return $bank;
    }
}
