<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class HelperTest extends TestCase
{
    public function testSubset()
    {
        $this->assertArraySubset(['a' => ['b' => «'1'¦2»]], ['a' => ['b' => 1, 'c' => 2], 'd' => 3]);
    }

    public function testStrictSubset()
    {
        self::assertArraySubset([«1¦'1'»], new \ArrayObject([1, 2]), true, 'why');
    }

    public function testSubsetWithNullFails()
    {
        $this->assertArraySubset(['a' => null], []);
    }

    public function testSubsetOfNoArrayFails()
    {
        $this->assertArraySubset([], null);
    }

    public function testStructure()
    {
        $this->assertEqualXMLStructure(element('<a><b x="1"/>text</a>'), element('<a><!-- -->«<b/>¦<b><c/></b>»</a>'));
    }

    public function testStructureWithAttributes()
    {
        $this->assertEqualXMLStructure(element('<a x="1" y="2"/>'), element('<a y="3" «x¦z»="4"/>'), true);
    }

    public function testFormat()
    {
        $this->assertStringNotMatchesFormat('%d jars', '«no¦2» jars', 'why');
    }

    public function testFormatFile()
    {
        $this->assertStringNotMatchesFormatFile(«__FILE__¦'missing'», 'jam');
    }

    public function testIni()
    {
        $this->iniSet('«precision¦none»', '3');
        $this->assertSame('3', ini_get('precision'));
    }

    public function testIniIsRestored()
    {
        $this->assertNotSame('3', ini_get('precision'));
    }

    public function testLocale()
    {
        $this->setLocale(LC_TIME, 'none', '«C.UTF-8¦none»');
        $this->assertSame('C.UTF-8', setlocale(LC_TIME, '0'));
    }

    public function testLocaleIsRestored()
    {
        $this->assertSame('C', setlocale(LC_TIME, '0'));
    }

    public function testOutputCallback()
    {
        echo 'plum ';
        $this->setOutputCallback('strtoupper');
        $this->expectOutputString('«PLUM JAM¦plum jam»');
        echo 'jam';
    }

    public function testOutputCallbackWithException()
    {
        $this->setOutputCallback('trim');
        $this->expectOutputString('«jam¦ jam»');
        $this->expectException(\LogicException::class);
        echo ' jam';
        throw new \LogicException();
    }

    public function testUnknownString()
    {
        $this->assertContains('«jam¦fig»', opaque('Plum jam'));
    }

    public function testUnknownList()
    {
        $this->assertNotContains('«3¦2»', opaque([1, 2]));
    }

    public function testUnknownNeedle()
    {
        $this->assertContains(opaque(«'1'¦new Jar()»), ['1.0', new Jar()]);
    }

    public function testHaystackShownByNeedle()
    {
        $this->assertContains(«1¦2», opaque(['1']));
    }

    public function testHaystackShownElsewhere()
    {
        $text = opaque('Plum jam');
        $this->assertStringStartsWith('Plum', $text);
        $this->assertContains('«jam¦fig»', $text);
    }

    public function testRoundedFloats()
    {
        $this->assertSame(0.3, opaque(0.1 + «0.2¦0.2001»));
    }

    public function testFloatOfAnotherTypeFails()
    {
        $this->assertSame(0.3, opaque((string) (0.1 + 0.2)));
    }

    public function testComputedType()
    {
        $this->assertInternalType(opaque('«integer¦string»'), 1);
    }

    public function testComputedTypeNegated()
    {
        $this->assertNotInternalType(opaque('«string¦nonsense»'), 1);
    }

    public function testComputedTypeConstraint()
    {
        $this->assertThat(STDIN, $this->isType(opaque('«resource¦object»')));
    }

    public function testComputedElementType()
    {
        $this->assertContainsOnly(opaque(«Jar::class¦'int'»), [new Jar()]);
    }

    public function testComputedElementTypeNegated()
    {
        $this->assertNotContainsOnly(opaque('int'), [1, «'2'¦2»]);
    }

    public function testCombinedOptions()
    {
        $this->assertEquals([2.0, 1.0], [1.01, «2.01¦2.2»], '', 0.1, 10, true);
    }

    public function testComputedOption()
    {
        $this->assertNotEquals('jam', 'JAM', '', 0.0, 10, false, opaque(«false¦true»));
    }

    public function testLabelledOptions()
    {
        $this->assertEquals([2, 1], [1, «2¦3»], '', $delta = 0.0, $depth = 10, $canonicalize = true);
    }
}
