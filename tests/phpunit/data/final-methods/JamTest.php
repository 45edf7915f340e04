<?php

namespace Pantry;

class JamTest extends Base
{
    use Codes;

    public function name() { return 'jam'; }

    private function status() { return 200; }

    public function groups() { return [[1]]; }

    /** @dataProvider groups */
    public function testProvided($group, $message = null)
    {
        $this->assertSame(«1¦2», $group, $message);
    }

    public function testMessage()
    {
        $this->expectException(\LogicException::class, '«burnt¦sour»');
        throw new \LogicException('burnt');
    }

    public function testMessageInVariable()
    {
        foreach ([null, '«burnt¦sour»'] as $message) {
            $this->expectException(\LogicException::class, $message);
        }
        throw new \LogicException('burnt');
    }

    public function testCode()
    {
        $this->expectException(\LogicException::class, null);
        $this->expectExceptionCode(«3¦4»);
        throw new \LogicException('burnt', 3);
    }

    public function testPolyfills()
    {
        $this->assertMatchesRegularExpression('/«j¦x»/', 'jam');
        $this->assertIsArray([]);
    }

    public function testOwnAssertion()
    {
        $this->assertIsList('«a, b¦a»');
    }

    public function testInherited()
    {
        $this->assertSame('a «jam¦fig»', $this->describe());
    }

    public function testCallable()
    {
        $this->assertSame(['«jam¦fig»'], array_map([$this, 'name'], [1]));
    }

    public function testPrivate()
    {
        $this->assertSame(«200¦404», $this->status());
    }
}
