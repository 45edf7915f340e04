<?php

namespace App;

use PHPUnit\Framework\TestCase;
use Prophecy\PhpUnit\ProphecyTrait;

class CartTest extends TestCase
{
    use ProphecyTrait;

    public function testTill()
    {
        $this->prophesize(Till::class)->open()->shouldNotBeCalled();
    }
}
