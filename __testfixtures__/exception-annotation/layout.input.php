<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /**
     * Prose stays.
     *
     * @expectedException \Exception cracked
     * @expectedExceptionMessageRegExp /^A \w+/
     *
     * @group slow
     */
    public function testProseAndOtherTags()
    {
        ring();
    }

    /** @expectedException \LogicException */
    public function testOneLine() { ring(); }

    /** @expectedException \LogicException */
    public function testEmpty() {}

    /**
     * @test
     *
     * @expectedException \LogicException
     */
    public function marked()
    { // why
        ring();
    }
}
