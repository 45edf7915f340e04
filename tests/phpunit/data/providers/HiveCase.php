<?php

use PHPUnit\Framework\TestCase;

abstract class HiveCase extends TestCase
{
    protected $bees = 1;

    /** @dataProvider getHives */
    public function testHive($bees)
    {
        $this->assertSame(«$this->bees¦0», $bees);
    }

    public function getHives()
    {
        return [[$this->bees]];
    }
}
