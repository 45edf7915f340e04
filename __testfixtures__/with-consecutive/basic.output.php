<?php

namespace App;

use PHPUnit\Framework\Assert;
use PHPUnit\Framework\Constraint\Constraint;
use PHPUnit\Framework\ExpectationFailedException;
use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createMock(Bank::class);
        $bank->expects($this->exactly(2))->method('charge')->with(...self::consecutiveCalls([10], [20]));
    }

    /** Constraints for with() that hold each call to the next list of arguments. */
    private static function consecutiveCalls(iterable ...$calls): array
    {
        $calls = array_map(static fn ($list) => is_array($list) ? $list : iterator_to_array($list, false), $calls);
        $constraints = [];
        for ($position = 0; $position < max(array_map('count', $calls ?: [[]])); ++$position) {
            $constraints[] = Assert::callback(static function ($actual) use ($calls, $position): bool {
                // The code under test may catch a failure, so it is thrown again until the test ends.
                static $call = 0, $failure = null;
                foreach (array_slice($calls[$call++] ?? [], $position, 1) as $expected) {
                    $constraint = $expected instanceof Constraint ? $expected : Assert::equalTo($expected);
                    try {
                        $constraint->evaluate($actual, sprintf('Call %d: argument %d is wrong.', $call, $position + 1));
                    } catch (ExpectationFailedException $mismatch) {
                        $failure ??= $mismatch;
                    }
                }
                if ($failure !== null) {
                    throw $failure;
                }

                return true;
            });
        }

        return $constraints;
    }
}
