<?php

namespace App;

use PHPUnit\Framework\TestCase;
use Prophecy\PhpUnit\ProphecyTrait;

trait OpensTill
{
    use ProphecyTrait;

    public function testTill()
    {
        $this->prophesize(Till::class)->open()->shouldNotBeCalled();
    }
}

class CounterTest extends TestCase
{
    use OpensTill;
    use ProphecyTrait;
}

class CartTest extends TestCase
{
    use OpensTill;
}
