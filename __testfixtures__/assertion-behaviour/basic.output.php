<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testItems()
    {
        $this->assertCount(2, iterator_to_array($this->items(), false));
        $this->assertNotEmpty($this->items());
        $this->assertCount(2, $this->prices());
    }

    private function items()
    {
        yield from ['tea', 'jam'];
    }

    private function prices()
    {
        return array_map(function () { yield 300; }, [1, 2]);
    }
}
