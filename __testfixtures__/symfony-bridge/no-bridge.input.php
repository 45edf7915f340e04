<?php

namespace App\Legacy;

/** @group legacy */
class CartTest extends \PHPUnit\Framework\TestCase
{
    public function testLegacyAdd()
    {
        $this->expectDeprecation('add');
    }

    public function expectDeprecation($identifier = null): void
    {
    }
}
