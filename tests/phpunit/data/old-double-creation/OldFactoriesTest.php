<?php

class Cart
{
    public $items = 'none';

    public function __construct() { $this->items = 'some'; }
    public function total() { return 5; }
    public function __call($name, $arguments) { return 'magic'; }
}

interface Payable
{
    public function pay();
}

class OldFactoriesTest extends PHPUnit_Framework_TestCase
{
    public function testPartialMockOfAMagicMethod()
    {
        $cart = $this->createPartialMock('Cart', array('getColour'));
        $cart->expects($this->once())->method('getColour')->willReturn('«red¦blue»');
        $this->assertSame(array('red', 5, 'none'), array($cart->getColour(), $cart->total(), $cart->items));
    }

    public function testPartialMockAsACallable()
    {
        $handler = $this->createPartialMock('stdClass', array('__invoke'));
        $handler->expects($this->once())->method('__invoke')->with('a');
        $handler('«a¦b»');
    }

    public function testListOfInterfaces()
    {
        $order = $this->getMockBuilder(array('Payable', 'Countable'))->getMock();
        $order->expects($this->once())->method('pay');
        $this->assertCount(0, $order);
        «$order->pay();¦»
    }

    public function testClassOfADouble()
    {
        $this->assertTrue(is_subclass_of($this->getMockClass('«Payable¦Cart»'), 'Payable'));
    }
}
