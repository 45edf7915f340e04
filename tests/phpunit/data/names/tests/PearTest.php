<?php

namespace Orchard\Tests;

use PHPUnit\Framework\TestCase;

class RottenPearTest extends TestCase
{
    public function testOnlyServesAsAFixture()
    {
        $this->fail();
    }
}

class PearTest extends TestCase
{
    public function testPear()
    {
        $this->assertTrue(class_exists(RottenPearTest::class));
    }
}
