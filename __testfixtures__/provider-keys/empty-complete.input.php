<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @dataProvider locales */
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
