<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testGenerated()
    {
        $account = $this->createMock(Bank::class)->open();
        $account->expects($this->once())->method('charge');
    }

    public function testConfigured()
    {
        $bank = $this->createMock(Bank::class);
        $bank->method('open')->willReturn($this->createMock(Account::class));
        $bank->open()->expects($this->once())->method('charge');
    }

    private static function bank()
    {
        $bank = self::createStub(Bank::class);
        $bank->expects(new Twice())->method('open');

        return $bank;
    }
}
