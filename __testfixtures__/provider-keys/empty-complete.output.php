<?php

namespace App;

use PHPUnit\Framework\TestCase;

require_once __DIR__ . '/PhpunitStandIns.php';

class CartTest extends TestCase
{
    use \PhpunitStandIns;

    /** @dataProvider localesOrSkip */
    public function testLocale($locale)
    {
        pay($locale);
    }

    public static function locales()
    {
        if (!extension_loaded('intl')) {
            return [];
        }

        return [['de']];
    }

    public static function localesOrSkip(): iterable
    {
        return self::dataSetsOrSkip(static fn () => static::locales());
    }

    /** @dataProvider filtered */
    public function testFiltered($rate)
    {
        pay($rate);
    }

    public static function filtered()
    {
        foreach (range(1, 3) as $rate) {
            if ($rate > 1) {
                yield [$rate];
            }
        }
    }
}
