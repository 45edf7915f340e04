<?php

namespace Orchard;

use PHPUnit\Framework\Error\Notice;
use PHPUnit\Framework\Error\Warning;
use PHPUnit\Framework\TestCase;

class BellTest extends TestCase
{
    private $hasRunOn = false;

    protected function tearDown(): void
    {
        $this->assertFalse($this->hasRunOn);
    }

    public function testStopsAtTheWarning()
    {
        $this->expectWarning();
        $this->expectWarningMessage('ding');
        trigger_error('«ding¦dong»', E_USER_WARNING);
        $this->hasRunOn = true;
    }

    public function testWarningOfPhp()
    {
        $this->expectWarning();
        $this->expectWarningMessageMatches('/open stream/');
        «¦@»fopen(__DIR__ . '/nowhere', 'r');
    }

    public function testPassesOverSilencedOnes()
    {
        $this->expectWarning();
        @trigger_error('first', E_USER_WARNING);
        @trigger_error('second', E_USER_NOTICE);
        $this->assertSame('second', error_get_last()['message']);
        «¦trigger_error('third', E_USER_NOTICE);»
        trigger_error('fourth', E_USER_WARNING);
    }

    public function testRespectsALoweredLevel()
    {
        $this->expectWarning();
        $level = error_reporting(error_reporting() & ~«E_USER_NOTICE¦E_NOTICE»);
        try {
            trigger_error('first', E_USER_NOTICE);
        } finally {
            error_reporting($level);
        }
        trigger_error('second', E_USER_WARNING);
    }

    public function testWithoutWarningFails()
    {
        $this->expectWarning();
    }

    public function testForeignErrorExceptionFails()
    {
        $this->expectWarning();
        $this->expectWarningMessage('ding');
        throw new \ErrorException('ding', E_WARNING, E_WARNING);
    }

    public function testSwallowedWarningFails()
    {
        $this->expectWarning();
        $this->swallow(fn () => trigger_error('ding', E_USER_WARNING));
    }

    public function testNotice()
    {
        $this->expectNotice();
        trigger_error('ding', «E_USER_NOTICE¦E_USER_WARNING»);
    }

    public function testDeprecation()
    {
        $this->expectDeprecation();
        $this->expectDeprecationMessage('old');
        «¦@»trigger_error('too old', E_USER_DEPRECATED);
        $this->hasRunOn = true;
    }

    public function testAnyError()
    {
        $this->expectError();
        «¦@»trigger_error('ding', E_USER_NOTICE);
    }

    public function testThrownError()
    {
        $this->expectError();
        $this->expectErrorMessage('ding');
        throw new «\TypeError¦\LogicException»('ding');
    }

    public function testMessageBesideAnException()
    {
        $this->expectException(\RuntimeException::class);
        $this->expectErrorMessage('dong');
        throw new \RuntimeException('«dong¦ding»');
    }

    public function testByClass()
    {
        $this->expectException(Warning::class);
        $this->expectExceptionCode(E_USER_WARNING);
        «trigger_error('ding', E_USER_WARNING)¦fopen(__DIR__ . '/nowhere', 'r')»;
    }

    public function testByChosenClass()
    {
        $this->expectException(PHP_VERSION_ID < 80000 ? Notice::class : Warning::class);
        trigger_error('ding', «E_USER_WARNING¦E_USER_NOTICE»);
    }

    /** @dataProvider classes */
    public function testByProvidedClass($class, $action)
    {
        $this->expectException($class);
        «$action();¦»
    }

    public static function classes()
    {
        return [
            [Warning::class, fn () => trigger_error('ding', E_USER_WARNING)],
            [\DivisionByZeroError::class, fn () => intdiv(1, 0)],
        ];
    }

    public function testByParentClass()
    {
        $this->expectException(\PHPUnit\Framework\Exception::class);
        «¦@»trigger_error('ding', E_USER_WARNING);
    }

    public function testPlainExceptionNeverTookOneFails()
    {
        $this->expectException(\Exception::class);
        trigger_error('ding', E_USER_WARNING);
    }

    public function testWrappedByTheTestedCode()
    {
        $this->expectWarning();
        $this->expectException(\DomainException::class);
        throw new \DomainException('', 0, $this->swallow(fn () => «¦@»trigger_error('ding', E_USER_WARNING)) ?: []);
    }

    public function testCatchesByClass()
    {
        try {
            trigger_error('ding', «E_USER_NOTICE¦E_USER_WARNING»);
            $this->fail('Nothing was raised.');
        } catch (Notice $notice) {
            $this->assertSame('ding', $notice->getMessage());
        }
    }

    public function testCatchesInGeneral()
    {
        $caught = null;
        try {
            «¦@»trigger_error('ding', E_USER_WARNING);
        } catch (\RuntimeException $caught) {
            $this->assertInstanceOf(Warning::class, $caught);
            $this->assertContains(get_class($caught), [Warning::class, Notice::class]);
        }
        $this->assertNotNull($caught);
    }

    public function testCatchesAMessageOfPhp()
    {
        try {
            $text = 'a' . «[]¦'b'»;
        } catch (\Exception $caught) {
            return $this->assertSame('Array to string conversion', $caught->getMessage());
        }
        $this->fail($text);
    }

    public function testReadsItsExpectation()
    {
        $this->assertNull($this->getExpectedException());
        $this->expectException(\DomainException::class);
        $this->expectExceptionMessage('ding');
        $this->expectExceptionMessageMatches('/^d/');
        $this->expectExceptionCode(7);
        $this->assertSame('«/^d/¦»', $this->getExpectedExceptionMessageRegExp());
        $class = $this->getExpectedException();

        throw new $class($this->getExpectedExceptionMessage(), $this->getExpectedExceptionCode());
    }

    private function swallow(callable $action)
    {
        try {
            $action();
        } catch (\Exception $caught) {
            return $caught;
        }
    }
}
