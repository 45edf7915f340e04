<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testKnown()
    {
        $text = $this->render();
        $this->assertStringContainsStringIgnoringCase('A', $text);
        $this->assertContains(new Cart(), [1]);
    }

    public function testUnknown($haystack)
    {
        $this->assertNotContains('a', $haystack);
    }

    /** @return string */
    private function render()
    {
        return view();
    }
}
