<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testConstant()
    {
        $this->expectException(Declined::class);
        $this->expectExceptionMessage(Declined::TEXT);
        $this->expectExceptionCode(10);

        pay();
    }

    public function testText()
    {
        $this->expectException(\Declined::class);
        $this->expectExceptionMessage('It\'s "$5" for C:\dir\\');
        $this->expectExceptionCode('42S02');

        pay();
    }

    public function testOutOfReach()
    {
        $this->expectException(\Vendor\Failure::class);
        $this->expectExceptionMessage(\defined('Vendor\Failure::TEXT') ? (string) \constant('Vendor\Failure::TEXT') : 'Vendor\Failure::TEXT');
        $this->expectExceptionCode(0);

        pay();
    }
}

class Declined extends \Exception
{
    const TEXT = 'declined';
}
