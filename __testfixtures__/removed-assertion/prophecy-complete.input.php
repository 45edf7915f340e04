<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testTill()
    {
        $this->prophesize(Till::class)->open()->shouldNotBeCalled();
    }
}
