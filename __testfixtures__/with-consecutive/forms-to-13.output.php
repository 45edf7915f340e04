<?php

namespace App;

use PHPUnit\Framework\ExpectationFailedException;
use PHPUnit\Framework\MockObject\Invocation;
use PHPUnit\Framework\MockObject\Rule\AnyInvokedCount;
use PHPUnit\Framework\MockObject\Rule\InvocationOrder;
use PHPUnit\Framework\MockObject\Rule\InvokedAtMostCount;
use PHPUnit\Framework\MockObject\Rule\InvokedCount;
use PHPUnit\Framework\MockObject\Rule\Parameters;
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
        $bank->expects($this->exactly(2))->method('charge')->withParameterSetsInOrder([10], [20, 30]);
    }

    public function testVariadic()
    {
        $bank = $this->createMock(Bank::class);
        $bank->expects(self::withConsecutiveArguments(
            $this->atLeastOnce(),
            [10],
            [20, 30]
        ))
            ->method('charge')
            ->willReturn(true);
    }

    /** A count for expects() that also holds each call to the next list of arguments. */
    private static function withConsecutiveArguments(InvocationOrder $count, iterable ...$calls): InvocationOrder
    {
        return self::checkingArguments($count, $calls, []);
    }

    /** Checks each call that $count matches against its own list in $calls, or else against $usual. */
    private static function checkingArguments(InvocationOrder $count, array $calls, array $usual): InvocationOrder
    {
        return new class($count, $calls, $usual) extends InvocationOrder {
            private $count;
            private $calls;
            private $usual;
            private $call = 0;
            private $failure;

            public function __construct(InvocationOrder $count, array $calls, array $usual)
            {
                $this->count = $count;
                $this->calls = $calls;
                $this->usual = $usual;
            }

            public function toString(): string
            {
                return $this->count->toString() . ($this->failure ? ' (' . $this->failure->getMessage() . ')' : '');
            }

            public function matches(Invocation $invocation): bool
            {
                return $this->count->matches($invocation);
            }

            public function verify(): void
            {
                $this->count->verify();
                if ($this->count instanceof AnyInvokedCount || $this->count instanceof InvokedAtMostCount) {
                    return;
                }
                // The code under test may have caught it.
                if ($this->failure) {
                    throw $this->failure;
                }
                if ($this->call === 0 && $this->usual && !$this->count instanceof InvokedCount) {
                    throw new ExpectationFailedException('The method was not called with its arguments.');
                }
            }

            protected function invokedDo(Invocation $invocation): void
            {
                $this->count->invoked($invocation);
                $expected = [];
                foreach ($this->calls[$this->call++] ?? $this->usual as $argument) {
                    $expected[] = $argument;
                }
                try {
                    (new Parameters($expected))->apply($invocation);
                } catch (ExpectationFailedException $mismatch) {
                    $message = sprintf("Call %d has wrong arguments.\n%s", $this->call, $mismatch->getMessage());

                    throw $this->failure = new ExpectationFailedException($message, $mismatch->getComparisonFailure());
                }
            }
        };
    }
}
