<?php

namespace Bank;

use PHPUnit\Framework\TestCase;

class Account
{
    public static $opened = 0;
    public $owner;

    public function close() {}
}

trait Audited {}

function interest() {}

/** A class of this namespace that has an attribute's name. */
class Ticket {}

class Amounts
{
    public function round() { return [[10], [20]]; }
}

/**
 * @group overruled-by-the-class
 * @ticket from-trait
 */
trait Grouped
{
    /** @test */
    public function comes_from_a_trait() { $this->assertTrue(true); }
}

abstract class RatesCase extends TestCase
{
    /** @dataProvider rates */
    public function testRate($rate)
    {
        $this->assertIsInt($rate);
    }

    abstract public function rates();

    protected function base()
    {
        return 1;
    }
}
