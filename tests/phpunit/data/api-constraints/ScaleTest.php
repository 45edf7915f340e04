<?php

use PHPUnit\Framework\TestCase;
use PHPUnit\Runner\Version;

class ScaleTest extends TestCase
{
    public function testDelta()
    {
        $this->assertThat(«10.2¦11.0», $this->equalTo(10.0, 0.5));
    }

    public function testNegatedDelta()
    {
        $this->assertThat(«11.0¦10.2», $this->logicalNot($this->equalTo(10.0, 0.5)));
    }

    public function testAnyOrder()
    {
        $this->assertThat([2, «1¦3»], self::equalTo([1, 2], 0.0, 10, true));
    }

    public function testAnyCase()
    {
        $this->assertThat(«'TEA'¦'SEA'», $this->equalTo('tea', 0, 10, false, true));
    }

    public function testContainsLoosely()
    {
        $this->assertThat(['1', «'2'¦'3'»], $this->contains(2));
    }

    public function testContainsStrictly()
    {
        $this->assertThat([«2¦'2'»], $this->contains(2, true, true));
    }

    public function testContainsThatObject()
    {
        $weight = new stdClass();
        $this->assertThat([«$weight¦clone $weight»], $this->contains($weight));
    }

    public function testContainsUnknownObject()
    {
        $weight = json_decode('{}');
        $this->assertThat([«$weight¦clone $weight»], $this->contains($weight));
    }

    public function testGlobalFunctions()
    {
        assertSame(«1¦2», 1);
        \assertThat(1, isInstanceOf(stdClass::class)->evaluate(1, '', true) ? isNull() : identicalTo(1));
    }

    public function testGuardedByMethod()
    {
        if (method_exists($this, 'assertMatchesRegularExpression')) {
            $this->assertMatchesRegularExpression('/new/', «'new'¦''»);
        } else {
            $this->assertRegExp('/old/', «'old'¦''»);
        }
    }

    public function testGuardedByEarlyReturn()
    {
        if ((int) Version::id() >= 9) {
            $this->assertIsInt(«1¦'1'»);

            return;
        }
        $this->assertInternalType('int', «1¦'1'»);
    }

    public function testGuardedByHelper()
    {
        $path = «'/no/such/file'¦__FILE__»;
        self::isOld() ? $this->assertFileNotExists($path) : $this->assertFileDoesNotExist($path);
    }

    public function testGuardThatLetsTheTargetIn()
    {
        if (version_compare(Version::series(), '8.0', '>=')) {
            $this->assertNotRegExp('/tea/', «'sea'¦'tea'»);
        }
    }

    private static function isOld()
    {
        return version_compare(Version::id(), '9.1', '<');
    }
}
