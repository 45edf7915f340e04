<?php

use PHPUnit\Framework\TestCase;

class ATest extends TestCase
{
    public function testLeaks()
    {
        $this->assertTrue(define('LEAK', 1));
    }
}
