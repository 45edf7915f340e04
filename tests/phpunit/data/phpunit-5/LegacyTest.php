<?php

namespace Kitchen;

use PHPUnit_Framework_ExpectationFailedException;
use PHPUnit_Framework_TestCase;

class LegacyTest extends PHPUnit_Framework_TestCase
{
    private static $log = [];

    /** @var \PHPUnit_Framework_MockObject_MockObject */
    private $oven;

    public static function setUpBeforeClass()
    {
        self::$log[] = 'class';
    }

    public function setUp()
    {
        if (count(self::$log) > 1000) return false;
        return self::$log[] = 'test';
    }

    protected function assertPreConditions()
    {
        self::$log[] = 'pre';
    }

    protected function assertPostConditions() {}

    protected function tearDown()
    {
        return parent::tearDown();
    }

    public static function tearDownAfterClass()
    {
    }

    protected function onNotSuccessfulTest($e)
    {
        throw $e;
    }

    public function testFixturesRan()
    {
        $this->assertSame(['class', '«test¦none»', 'pre'], array_slice(self::$log, 0, 3));
    }

    public function testSetExpectedException()
    {
        $this->setExpectedException('LogicException', /* why */ 'cracked', 3);
        throw new \LogicException('cracked', «3¦4»);
    }

    public function testCodeZero()
    {
        $this->setExpectedException('LogicException', null, 0);
        throw new \LogicException('any', «0¦4»);
    }

    public function testEmptyMessageMustBeEmpty()
    {
        $this->setExpectedException('LogicException', '');
        throw new \LogicException('«¦some»');
    }

    public function testPattern()
    {
        $this->setExpectedExceptionRegExp('LogicException', '/^cr/', 3);
        throw new \LogicException('«cracked¦whole»', 3);
    }

    /** @dataProvider expectations */
    public function testVariables($class, $message, $code)
    {
        $this->setExpectedException($class, $message, $code);
        if ($class) {
            throw new \LogicException('«cracked¦whole»', 3);
        }
        $this->assertNull($class);
    }

    public function expectations()
    {
        return [[null, null, null], ['LogicException', null, null], ['LogicException', 'cracked', 3]];
    }

    /** @dataProvider flags */
    public function testBodyOfAnIf($throws)
    {
        if ($throws)
            $this->setExpectedException('LogicException', 'cracked');
        else
            $this->assertFalse($throws);
        if ($throws) throw new \LogicException('«cracked¦whole»');
    }

    public function flags()
    {
        return [[true], [false]];
    }

    /** @expectedException PHPUnit_Framework_ExpectationFailedException */
    public function testExpectedToFail()
    {
        $this->assertTrue(«false¦true»);
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionCode Oven::TOO_HOT
     */
    public function testNumberConstant()
    {
        throw new \Exception('', «300¦0»);
    }

    public function testExpectedToFailByName()
    {
        $this->setExpectedException('PHPUnit_Framework_AssertionFailedError');
        $this->assertTrue(«false¦true»);
    }

    public function testCatchAndTypes()
    {
        try {
            \PHPUnit_Framework_Assert::assertTrue(«false¦true»);
        } catch (PHPUnit_Framework_ExpectationFailedException $e) {
            $this->check($this->logicalNot($this->isNull()), $e);
            return;
        }
        throw new \Exception('not caught');
    }

    private function check(\PHPUnit_Framework_Constraint $constraint, $value)
    {
        $this->assertThat($value, $constraint);
    }

    public function testIrregularNames()
    {
        $this->assertThat('«abc¦xyz»', new \PHPUnit_Framework_Constraint_PCREMatch('/^a/'));
        $this->assertThat('a 1', new \PHPUnit_Framework_Constraint_StringMatches('a %d'));
        $this->assertThat(1, new \PHPUnit_Framework_Constraint_Not($this->isNull()));
        $this->assertInstanceOf('PHPUnit_Framework_Constraint_And', $this->logicalAnd($this->isNull()));
        $this->assertInstanceOf(\PHPUnit_Framework_Constraint_Or::class, $this->logicalOr($this->isNull()));
    }

    public function testGetMockRunsTheConstructor()
    {
        $this->oven = $this->getMock('Oven');
        $this->assertInstanceOf('PHPUnit_Framework_MockObject_MockObject', $this->oven);
        $this->assertSame([«180¦0», null], [$this->oven->heat, $this->oven->open()]);
    }

    public function testGetMockWithMethodsAndArguments()
    {
        $oven = $this->getMock('Oven', ['open'], [220]);
        $this->assertSame([220, null, «'closed'¦null»], [$oven->heat, $oven->open(), $oven->close()]);
    }

    public function testGetMockWithoutConstructorOrClone()
    {
        $oven = $this->getMock(\Oven::class, null, [], '', false, false);
        $this->assertSame([«0¦180», 'opened'], [(clone $oven)->heat, $oven->open()]);
    }
}
