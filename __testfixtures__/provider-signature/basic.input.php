<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @dataProvider amounts */
    public function testTotal($amount)
    {
        $this->assertIsInt($amount);
    }

    public function amounts()
    {
        return [[$this->cents(1)]];
    }

    private function cents($euros)
    {
        return $euros * 100;
    }
}
