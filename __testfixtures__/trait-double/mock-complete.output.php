<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $payer = $this->getMockForAbstractClass(CartTestPaysUser::class);
    }
}

trait Pays
{
}

abstract class CartTestPaysUser
{
    use Pays;
}
