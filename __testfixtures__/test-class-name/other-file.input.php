<?php

class BasketTest extends PHPUnit\Framework\TestCase
{
    public function testAdd() { add(); }
}
