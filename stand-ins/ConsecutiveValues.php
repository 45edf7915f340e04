<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\MockObject\Invocation;
use PHPUnit\Framework\MockObject\Stub\Stub;

trait ConsecutiveValues
{
    /** Returns one value for each call, and null once they have run out, where PHPUnit now throws. */
    protected static function returnInTurn(...$values): Stub
    {
        return new class ($values) implements Stub {
            private array $values;

            public function __construct(array $values)
            {
                $this->values = $values;
            }

            public function invoke(Invocation $invocation): mixed
            {
                $value = array_shift($this->values);

                return $value instanceof Stub ? $value->invoke($invocation) : $value;
            }
        };
    }
}
