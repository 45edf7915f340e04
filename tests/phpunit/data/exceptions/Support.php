<?php

namespace Shop\Tests;

use PHPUnit\Framework\TestCase as Base;

abstract class Checks extends Base
{
    /** @expectedException \LogicException */
    public function testInAbstractParent()
    {
        throw new «\LogicException¦\RuntimeException»();
    }
}

trait MoreChecks
{
    /** @expectedException \LogicException */
    public function testInTrait()
    {
        «throw new \LogicException();¦»
    }
}
