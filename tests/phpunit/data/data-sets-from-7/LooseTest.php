<?php

use PHPUnit\Framework\TestCase;

class LooseTest extends TestCase
{
    /** @dataProvider loose */
    public function testTypes(string $text, int $number, bool $flag)
    {
        $this->assertSame(['1', 2, «false¦true»], [$text, $number, $flag]);
    }

    public function loose()
    {
        return [[1, '2', 0]];
    }

    /** @dataProvider twice */
    public function testLaterSetWins($n)
    {
        $this->assertSame(«2¦1», $n);
    }

    public static function twice()
    {
        yield 'same' => [1];
        yield 'same' => [2];
    }
}
