<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\ExpectationFailedException;
use PHPUnit\Framework\MockObject\Invocation;
use PHPUnit\Framework\MockObject\Rule\AnyInvokedCount;
use PHPUnit\Framework\MockObject\Rule\InvocationOrder;
use PHPUnit\Framework\MockObject\Rule\InvokedAtMostCount;
use PHPUnit\Framework\MockObject\Rule\InvokedCount;
use PHPUnit\Framework\MockObject\Rule\Parameters;

trait CallMatchers
{
    /** Matches only the call with this index, counted over all methods of the double. */
    protected static function callAt(int $index): InvocationOrder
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

    /** A count for expects() that also checks the arguments, for a method that already has a with(). */
    protected static function withArguments(InvocationOrder $count, ...$arguments): InvocationOrder
    {
        return self::checkingArguments($count, [], $arguments);
    }

    /** A count for expects() that also holds each call to the next list of arguments. */
    protected static function withConsecutiveArguments(InvocationOrder $count, iterable ...$calls): InvocationOrder
    {
        return self::checkingArguments($count, $calls, []);
    }

    /** Checks each call that $count matches against its own list in $calls, or else against $usual. */
    protected static function checkingArguments(InvocationOrder $count, array $calls, array $usual): InvocationOrder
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
