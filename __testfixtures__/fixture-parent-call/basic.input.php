<?php

use PHPUnit\Framework\TestCase;

abstract class DatabaseCase extends TestCase
{
    protected function setUp(): void
    {
        Database::begin();
    }
}

class CartTest extends DatabaseCase
{
    protected function setUp(): void
    {
        $this->cart = new Cart();
    }
}
