<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    protected function setUp(): void
    {
        $this->bank = $this->bank();
    }

    public function testPay()
    {
        $this->bank->method('close');
        $this->bank->method('count')->willReturn(3);
        $this->bank->method('count')->willReturn(3);
    }

    private function bank()
    {
        return $this->getMockBuilder(Bank::class)->getMock();
    }
}

interface Bank
{
    public function close(): void;

    public function count(): int;
}
