<?php

use PHPUnit\Framework\TestCase;

class SharedExternalRows
{
    public static function rows()
    {
        $rows = [];
        foreach (json_decode('[{"first": 1}]', true) as $row) {
            $row['second'] = 2;
            $rows[] = $row;
        }

        return $rows;
    }
}

class SharedExternalTest extends TestCase
{
    /**
     * @dataProvider SharedExternalRows::rows
     */
    public function testLow($low, $high)
    {
        $this->assertSame(«1¦2», $low);
    }

    /**
     * @dataProvider SharedExternalRows::rows
     */
    public function testHigh($low, $high)
    {
        $this->assertSame(«2¦1», $high);
    }
}
