<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testCreate()
    {
        pay();
    }

    public function helper()
    {
        pay();
    }

    /**
     * @depends testCreate()
     * @depends \App\CartTest::testCreate
     * @depends CartTest::testCreate
     * @depends helper
     * @depends testCraete
     * @depends App\CartTest::testCreate
     * @depends Vendor\OtherTest::testCreate
     */
    public function testAdd()
    {
        pay();
    }
}
