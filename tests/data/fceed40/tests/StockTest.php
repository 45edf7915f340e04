<?php

class StockTest extends PHPUnit\Framework\TestCase
{
    protected $backupGlobals = true;

    public function testHolds()
    {
        $this->assertArraySubset([1], stock());
        $this->assertAttributeSame(1, 'count', stock());
    }

    /** @dataProvider rows */
    public function testCounts($count)
    {
        $this->assertSame(1, $count);
    }

    public static function rows()
    {
        return [['amount' => 1]];
    }

    public function name()
    {
        return 'stock';
    }
}
