<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @expectedExceptionMessage alone */
    public function testMessageAlone()
    {
        pay();
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessageould not pay
     */
    public function testRunTogether()
    {
        pay();
    }

    /** @expectedException \Exception */
    private function helper()
    {
        pay();
    }

    /**
     * @retry 3
     * @Arrange cart
     * @inject
     * @expectedDeprecation Old
     */
    public function testOtherLibraries()
    {
        pay();
    }
}
