<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @expectedException \LogicException */
    public function helper()
    {
        return <<<'PHP'
        /** @expectedException \LogicException */
        public function testInText() {}
        PHP;
    }

    /** @expectedException \LogicException */
    public static function testStatic()
    {
        pay();
    }
}

class Production
{
    /** @expectedException \LogicException */
    public function testConnection()
    {
    }
}
