<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function setUp(): void
    {
        if (skip()) return;
        $f = function () { return 1; };
    }

    protected function onNotSuccessfulTest(\Throwable $e): never
    {
        throw $e;
    }
}
