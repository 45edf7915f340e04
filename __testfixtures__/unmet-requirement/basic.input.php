<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @requires PHPUnit < 10 */
    public function testOldRunner()
    {
        pay(1);
    }

    /** @requires PHPUnit ^7.5 || ^8.0 */
    public function testOldSeries()
    {
        pay(1);
    }

    /** @requires PHP < 8 */
    public function testOldPhp()
    {
        pay(1);
    }

    /** @requires PHPUnit < 6 */
    public function testNeverRan()
    {
        pay(1);
    }

    /** @requires PHPUnit 9 */
    public function testNewRunner()
    {
        pay(1);
    }

    /** @requires PHP < 8.4 */
    public function testSomePhp()
    {
        pay(1);
    }
}
