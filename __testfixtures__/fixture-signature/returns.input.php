<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function setUp()
    {
        if (skip()) return false;
        $f = function () { return 1; };
    }

    protected function onNotSuccessfulTest(\Exception $e)
    {
        throw $e;
    }
}
