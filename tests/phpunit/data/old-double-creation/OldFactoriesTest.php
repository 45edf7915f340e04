<?php

class Cart
{
    public $items = 'none';

    public function __construct() { $this->items = 'some'; }
    public function total() { return 5; }
    public function tax() { return 1; }
    final public function id() { return 'real'; }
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

    public function testSetupOfAFinalMethodWasIgnored()
    {
        $cart = $this->createMock('Cart');
        $cart->expects($this->any())->method('id')->willReturn('fake');
        $this->assertSame('«real¦fake»', $cart->id());
    }

    public function testSetupOfAnUnlistedMethodThrewWhatWasExpected()
    {
        $this->setExpectedException('RuntimeException');
        $cart = $this->cartWith(array('total'));
        $cart->method('total')->willThrowException(new RuntimeException());
        $cart->total();
    }

    public function testSetupOfAListedMethod()
    {
        $this->assertSame(«0¦1», $this->cartWith(array('tax'))->tax());
    }

    private function cartWith(array $methods)
    {
        $cart = $this->getMockBuilder('Cart')->setMethods($methods)->getMock();
        $cart->method('tax')->willReturn(0);

        return $cart;
    }
}
