<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /**
     * @expectedException \Exception 
     * @expectedExceptionMessage empty
     */
    public function testBlank()
    {
        pay();
    }

    /** @expectedException \Exception the cart is empty */
    public function testSentence()
    {
        pay();
    }

    /** @expectedException \Exception empty 3 */
    public function testMessageAndCode()
    {
        pay();
    }
}
