<?php

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testParentClass()
    {
        $this->expectException(\PHPUnit\Framework\Exception::class);
        trigger_error('empty', E_USER_WARNING);
    }

    public function testWarning()
    {
        $this->expectException(\PHPUnit\Framework\Error\Warning::class);
        trigger_error('empty', E_USER_WARNING);
    }
}
