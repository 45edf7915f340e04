<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testText()
    {
        $this->assertEquals('a, b; c)', f(1, 2, [3, 4]), 'x, y'); // assertEquals(
    }

    public function testOptions()
    {
        $this->assertEquals('a;)', /* ) */ f(), '', 0.1);
    }

    public function testCombined()
    {
        $this->assertEquals([1.0], f(), '', 0.1, 10, true);
    }
}
