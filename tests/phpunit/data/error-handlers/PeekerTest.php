<?php

use PHPUnit\Framework\TestCase;

require_once __DIR__ . '/Peeker.php';

class PeekerTest extends TestCase
{
    public function testAnswers()
    {
        $this->assertIsBool((new Peeker())->isGuarded());
    }
}
