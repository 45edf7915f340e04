<?php

namespace App;

use PHPUnit\Framework\TestCase;

interface Bank
{
    public function charge(...$amounts);
}

class CartTest extends TestCase
{
    public function testEachCallIsListed()
    {
        $bank = $this->createMock(Bank::class);
        $bank->expects($this->exactly(2))->method('charge')->withConsecutive([10], [20, 30]);
    }

    public function testVariadic()
    {
        $bank = $this->createMock(Bank::class);
        $bank->expects($this->atLeastOnce())
            ->method('charge')
            ->withConsecutive(
                [10],
                [20, 30]
            )
            ->willReturn(true);
    }
}
