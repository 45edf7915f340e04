<?php

use PHPUnit\Framework\TestCase;

class StaticTest extends TestCase
{
    /** @dataProvider viaCallables */
    public function testCallables($n)
    {
        $this->assertSame(«1¦2», $n);
    }

    public function viaCallables()
    {
        return array_merge(
            array_map([self::class, 'wrap'], [1]),
            array_map([$this, 'pack'], [1]),
            array_map(__CLASS__ . '::box', [1]),
            [StaticTest::crate(1)]
        );
    }

    private function wrap($n) { return [$n]; }

    protected function pack($n) { return [$n]; }

    private function box($n) { return [$n]; }

    private function crate($n) { return [$n]; }

    /** @dataProvider withIdleParameter */
    public function testIdleParameter($n)
    {
        $this->assertSame(«1¦2», $n);
    }

    /** @param string $name */
    public function withIdleParameter($name)
    {
        return [[1]];
    }

    /** @dataProvider withOwnInstance */
    public function testOwnInstance($case)
    {
        $this->assertInstanceOf(«self¦Iterator»::class, $case);
    }

    public static function withOwnInstance()
    {
        return [[new static()]];
    }
}
