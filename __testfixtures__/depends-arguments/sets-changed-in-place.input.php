<?php

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /**
     * @dataProvider prices
     */
    public function testPrice($cents, $label)
    {
        $this->assertSame($label, label($cents));
    }

    public static function prices()
    {
        $sets = [[100], [250]];
        foreach ($sets as &$set) {
            $set[] = $set[0] / 100 . ' EUR';
        }

        return $sets;
    }
}
