<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /**
     * Prose stays.
     *
     * @group slow
     */
    public function testProseAndOtherTags()
    {
        $this->expectException(\Exception::class);
        $this->expectExceptionMessage('cracked');
        $this->expectExceptionMessageMatches('/^A \w+/');

        ring();
    }

    public function testOneLine() {
        $this->expectException(\LogicException::class);

        ring();
    }

    public function testEmpty() {
        $this->expectException(\LogicException::class);
    }

    /**
     * @test
     */
    public function marked()
    { // why
        $this->expectException(\LogicException::class);

        ring();
    }
}
