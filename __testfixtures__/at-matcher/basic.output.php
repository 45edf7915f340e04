<?php

namespace App;

use PHPUnit\Framework\ExpectationFailedException;
use PHPUnit\Framework\MockObject\Invocation;
use PHPUnit\Framework\MockObject\Rule\InvocationOrder;
use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createMock(Bank::class);
        $bank->expects(self::callAt(0))->method('open');
        $bank->expects(self::callAt(1))->method('charge');
    }

    /** Matches only the call with this index, counted over all methods of the double. */
    private static function callAt(int $index): InvocationOrder
    {
        return new class($index) extends InvocationOrder {
            private $index;
            private $calls = 0;

            public function __construct(int $index)
            {
                $this->index = $index;
            }

            public function toString(): string
            {
                return 'invoked as the call with index ' . $this->index;
            }

            public function matches(Invocation $invocation): bool
            {
                return $this->calls++ === $this->index;
            }

            public function verify(): void
            {
                if ($this->calls <= $this->index) {
                    throw new ExpectationFailedException('The call with index ' . $this->index . ' never came.');
                }
            }

            protected function invokedDo(Invocation $invocation): void
            {
            }
        };
    }
}
