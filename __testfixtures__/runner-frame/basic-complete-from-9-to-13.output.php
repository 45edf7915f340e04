<?php

class TraceTest extends PHPUnit\Framework\TestCase
{
    public function testNamesTheCaller()
    {
        $this->assertSame(['class' => 'PHPUnit\Framework\TestCase', 'function' => 'invokeTestMethod'], Trace::caller());
        $this->assertStringContainsString('TestRunner.php', Trace::text());
    }

    public function testNamesTheTestedCode()
    {
        $this->assertSame(['class' => 'ReflectionMethod', 'function' => 'invokeArgs'], Container::caller());
        $this->assertSame(['class' => Exam::class, 'function' => 'runTest'], Exam::caller());
        $this->assertStringContainsString('TestResult.php', Generator::files());
    }
}
