<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testStrict()
    {
        $this->assertThat([1], $this->logicalNot($this->containsIdentical('1')), 'why');
    }
}
