<?php

namespace App;

use PHPUnit\Framework\Constraint\Constraint;
use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay()
    {
        $bank = $this->createMock(Bank::class);
        $bank->expects($this->exactly(2))->method('charge')->with(...self::consecutiveCalls([10], [20]));
    }

    /** Constraints for with() that hold each call to the next list of arguments. */
    private static function consecutiveCalls(array ...$calls): array
    {
        $constraints = [];
        for ($position = 0; $position < max(array_map('count', $calls ?: [[]])); ++$position) {
            $constraints[] = self::callback(static function ($actual) use ($calls, $position): bool {
                static $call = 0, $matches = true;
                foreach (array_slice($calls[$call++] ?? [], $position, 1) as $expected) {
                    $constraint = $expected instanceof Constraint ? $expected : self::equalTo($expected);
                    $matches = $matches && $constraint->evaluate($actual, '', true);
                }

                return $matches;
            });
        }

        return $constraints;
    }
}
