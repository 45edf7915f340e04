<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $payer = new class {
            use Pays;
        };
    }
}

trait Pays
{
}
