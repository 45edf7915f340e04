<?php

namespace App;

use PHPUnit\Framework\Attributes\AllowMockObjectsWithoutExpectations;
use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    private $bank;

    protected function setUp(): void
    {
        $this->bank = $this->createMock(Bank::class);
    }

    public function testPay()
    {
        $this->bank->expects($this->once())->method('charge');
    }

    #[AllowMockObjectsWithoutExpectations]
    public function testTotal()
    {
        $prices = $this->createStub(Prices::class);
        $this->assertSame(0, (new Cart($this->bank, $prices))->total());
    }
}
