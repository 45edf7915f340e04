<?php

namespace App;

use PHPUnit\Framework\Attributes\RequiresPhp;
use PHPUnit\Framework\Attributes\Small;
use PHPUnit\Framework\TestCase;

#[Small]
class CartTest extends TestCase
{
    #[RequiresPhp('>= 8.1.0')]
    public function testTotal()
    {
        pay(1);
    }
}
