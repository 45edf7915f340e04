<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class ComparisonTest extends TestCase
{
    public function testGenerator()
    {
        $this->assertCount(«2¦1», (new Shelf())->jars());
    }

    public function testGeneratorHandedOn()
    {
        $jars = (new Shelf())->allJars();
        $this->assertNotCount(«1¦2», $jars);
    }

    public function testGeneratorOfClosure()
    {
        $make = function () { yield 1; };
        $this->assertSameSize($make(), [1«¦, 2»]);
    }

    public function testGeneratorOfAggregate()
    {
        $this->assertCount(«1¦2», new Shelf());
        $this->assertCount(1, (function () { yield 1; })());
    }

    public function testGaps()
    {
        $this->assertEqualsCanonicalizing(['a', 'b'], array_filter(['b', '', '«a¦c»']));
    }

    public function testGapsFromMethod()
    {
        $this->assertEqualsCanonicalizing(['a', '«b¦c»'], (new Shelf())->kinds());
    }

    public function testKeysNegated()
    {
        $this->assertNotEqualsCanonicalizing(['a', 'b'], ['x' => 'b', 'y' => '«c¦a»']);
    }

    public function testOtherKeys()
    {
        $this->assertEqualsCanonicalizing(['v' => 1], ['w' => «1¦2»]);
    }

    public function testClosures()
    {
        $this->assertEquals(['on' => function () { return 1; }], ['«on¦off»' => function ($other) {
        }]);
    }

    public function testSameClosureInObjects()
    {
        $run = function () {};
        $this->assertEquals(new Hook($run), new Hook(«$run¦null»));
    }

    public function testClosureMadeByTheClass()
    {
        $expected = new Scale('«g¦kg»');
        $this->assertNotNull($expected);
        $this->assertEquals($expected, new Scale('g'));
    }

    public function testSameClosure()
    {
        $run = function () {};
        $this->assertEquals($run, (new Hook(«$run¦new Shelf()»))->run);
    }

    public function testDocument()
    {
        $actual = new \DOMDocument();
        $actual->loadXML('<a><b/></a>');
        $this->assertXmlStringEqualsXmlString('<a> <«b¦c»/> </a>', $actual);
    }

    public function testTwoDocuments()
    {
        $one = new \DOMDocument();
        $one->loadXML('<a/>');
        $other = new \DOMDocument();
        $other->loadXML('<«b¦a»/>');
        $this->assertXmlStringNotEqualsXmlString($one, $other);
    }

    public function testReplacedOutput()
    {
        $this->expectOutputRegex('/fig/');
        $this->expectOutputRegex('/«plum¦pear»/');
        $this->expectOutputString('pear');
        echo 'plum';
    }
}
