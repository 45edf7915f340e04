<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /**
     * @expectedException \App\Declined
     * @expectedExceptionMessage App\Declined::TEXT
     * @expectedExceptionCode 010
     */
    public function testConstant()
    {
        pay();
    }

    /**
     * @expectedException Declined
     * @expectedExceptionMessage It's "$5" for C:\dir\
     * @expectedExceptionCode 42S02
     */
    public function testText()
    {
        pay();
    }

    /**
     * @expectedException \Vendor\Failure
     * @expectedExceptionMessage Vendor\Failure::TEXT
     * @expectedExceptionCode 0
     */
    public function testOutOfReach()
    {
        pay();
    }
}

class Declined extends \Exception
{
    const TEXT = 'declined';
}
