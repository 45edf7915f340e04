<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    private Clock $clock;
    private $till;
    private $store;

    protected function setUp(): void
    {
        $this->till = new Till();
        $this->requireStore();
        $this->clock = new Clock();
        $this->store = new Store();
    }

    protected function tearDown(): void
    {
        $this->till->close();
        $this->store?->close();
        unset($this->store);

        if (!isset($this->clock)) {
            return;
        }

        // The clock goes last.
        reset_time($this->clock);
    }

    private function requireStore(): void
    {
        if (!getenv('STORE')) {
            $this->markTestSkipped();
        }
    }
}
