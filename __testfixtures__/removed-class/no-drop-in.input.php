<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testRun()
    {
        $result = new \PHPUnit\Framework\TestResult();
        $this->assertTrue($result instanceof \PHPUnit\Framework\TestFailure);
    }
}
