<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPossessive()
    {
        $this->expectExceptionMessageMatches('{^\h++(?<name>a)(?(1)b|c)[[:alpha:]]\z}xu');
        pay();
    }
}
