<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $payer = $this->getMockForTrait(Pays::class);
    }
}

trait Pays
{
}
