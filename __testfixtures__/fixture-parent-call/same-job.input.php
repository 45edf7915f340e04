<?php

namespace App;

use PHPUnit\Framework\TestCase;

abstract class StoreCase extends TestCase
{
    protected function setUp(): void
    {
        $this->store = new FileStore();
    }
}

class CartTest extends StoreCase
{
    protected function setUp(): void
    {
        $this->store = new MemoryStore();
    }
}
