<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testFreshDouble()
    {
        $bank = $this->createMock(Bank::class);
        $bank->expects($this->once())->method('charge')->with(1);
        $bank = $this->createMock(Bank::class);
        $bank->expects($this->once())->method('charge')->with(2);
    }

    public function testBranches($isDue)
    {
        $bank = $this->createMock(Bank::class);
        if ($isDue) {
            $bank->expects($this->once())->method('charge')->with(1);

            return;
        }
        $bank->expects($this->once())->method('charge')->with(2);
    }

    public function testOneDoubleEachRound($amounts)
    {
        foreach ($amounts as $amount) {
            $this->createMock(Bank::class)->expects($this->once())->method('charge')->with($amount);
        }
    }

    public function testOneMethodEachRound()
    {
        $bank = $this->createMock(Bank::class);
        foreach (['charge', 'refund'] as $method) {
            $bank->expects($this->once())->method($method)->with(1);
        }
    }

    public function testLoop($amounts)
    {
        $bank = $this->createMock(Bank::class);
        foreach ($amounts as $amount) {
            $bank->expects($this->once())->method('charge')->with($amount);
        }
    }
}
