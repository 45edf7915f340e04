<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testHelper()
    {
        $this->assertStringContainsString('Total', $this->receipt());
        $this->assertContains('Total', $this->overridable());
    }

    private function receipt()
    {
        return trim(printed());
    }

    protected function overridable()
    {
        return trim(printed());
    }
}
