<?php

namespace Shop;

use PHPUnit_Framework_Constraint;
use PHPUnit_Framework_MockObject_Matcher_InvokedCount as Times;

interface Log
{
    public function write($line);
}

class Shouted extends PHPUnit_Framework_Constraint
{
    public function __construct()
    {
        parent::__construct();
    }

    protected function matches($other)
    {
        if (is_string($other)) {
            return preg_match('/^[A-Z]+$/', $other);
        }
    }

    protected function failureDescription($other)
    {
        return $this->exporter->export($other) . ' is shouted';
    }

    protected function additionalFailureDescription($other)
    {
        return null;
    }

    public function toString()
    {
        return 'is shouted';
    }
}

class Short extends \PHPUnit_Framework_Constraint
{
    public function evaluate($other, $description = '', $returnResult = false)
    {
        if ($returnResult) {
            return strlen($other) < 3;
        }
        if (strlen($other) >= 3) {
            $this->fail($other, $description);
        }
    }

    public function toString()
    {
        return 'is short';
    }
}

class Doubling implements \PHPUnit_Framework_MockObject_Stub
{
    public function invoke(\PHPUnit_Framework_MockObject_Invocation $invocation)
    {
        return 2 * $invocation->parameters[0];
    }

    public function toString()
    {
        return 'doubles';
    }
}

class LogTest extends \PHPUnit_Framework_TestCase
{
    /** @var \PHPUnit_Framework_MockObject_MockObject */
    private $log;

    protected function setUp()
    {
        $this->log = $this->getMockBuilder('Shop\Log')->getMock();
    }

    public function testStubClass()
    {
        $this->log->expects($this->once())->method('write')->will(new \PHPUnit_Framework_MockObject_Stub_Return(3));
        $this->assertSame(«3¦4», $this->log->write('a'));
    }

    public function testOwnStub()
    {
        $this->log->expects($this->once())->method('write')->will(new Doubling());
        $this->assertSame(«6¦3», $this->log->write(3));
    }

    public function testMatcherClass()
    {
        $this->log->expects(new Times(«1¦2»))->method('write');
        $this->log->write('a');
    }

    public function testMatcherAsParameter()
    {
        $this->assertSame(«1¦0», $this->callsOfOneWrite($this->atLeastOnce()));
    }

    public function testConstraintThatReturnsNumbers()
    {
        $this->assertThat(«'LOUD'¦'quiet'», new Shouted());
    }

    public function testConstraintThatReturnsNothing()
    {
        $this->assertThat(«7¦'LOUD'», $this->logicalNot(new Shouted()));
    }

    public function testConstraintThatEvaluates()
    {
        $this->assertThat(«'ab'¦'abc'», new Short());
    }

    public function testFailureNamesTheValue()
    {
        try {
            (new Shouted())->evaluate('quiet');
        } catch (\PHPUnit_Framework_ExpectationFailedException $failure) {
            $this->assertSame("Failed asserting that «'quiet'¦it» is shouted.", $failure->getMessage());
        }
    }

    private function callsOfOneWrite(\PHPUnit_Framework_MockObject_Matcher_InvokedRecorder $matcher)
    {
        $this->log->expects($matcher)->method('write');
        $this->log->write('a');

        return $matcher->getInvocationCount();
    }
}
