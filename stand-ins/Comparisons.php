<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\Assert;
use PHPUnit\Framework\ExpectationFailedException;
use SebastianBergmann\Comparator\Comparator;
use SebastianBergmann\Comparator\ComparisonFailure;
use SebastianBergmann\Comparator\Factory;

trait Comparisons
{
    /** For the rest of this test, assertEquals() does not tell one closure from another. */
    protected function treatClosuresAsEqual(): void
    {
        $this->registerComparator(new class() extends Comparator {
            public function accepts($expected, $actual): bool
            {
                return $expected instanceof \Closure && $actual instanceof \Closure;
            }

            public function assertEquals($expected, $actual, $delta = 0.0, $canonicalize = false, $ignoreCase = false): void
            {
            }
        });
    }

    /** assertSame(), except that two floats may differ by rounding. */
    protected static function assertSameUpToRounding($expected, $actual, string $message = ''): void
    {
        $isClose = is_float($expected) && is_float($actual) && abs($expected - $actual) < 1e-10;
        Assert::assertSame($expected, $isClose ? $expected : $actual, $message);
    }

    /** assertEquals() with any of its former options at once. The depth never had an effect. */
    protected static function assertEqualsWithOptions($expected, $actual, ?string $message = '', ...$options): void
    {
        $difference = self::differenceBetween($expected, $actual, ...$options);
        if ($difference) {
            throw new ExpectationFailedException(ltrim("{$message}\n{$difference->getMessage()}"), $difference);
        }

        Assert::assertNull($difference);
    }

    protected static function assertNotEqualsWithOptions($expected, $actual, ?string $message = '', ...$options): void
    {
        $difference = self::differenceBetween($expected, $actual, ...$options);
        Assert::assertNotNull($difference, ltrim("{$message}\nThe two values are equal."));
    }

    private static function differenceBetween(
        $expected,
        $actual,
        $delta = 0.0,
        $depth = 10,
        $canonicalize = false,
        $ignoreCase = false
    ): ?ComparisonFailure {
        try {
            Factory::getInstance()
                ->getComparatorFor($expected, $actual)
                ->assertEquals($expected, $actual, (float) $delta, (bool) $canonicalize, (bool) $ignoreCase);
        } catch (ComparisonFailure $difference) {
            return $difference;
        }

        return null;
    }
}
