<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;
use PHPUnit\Framework\TestResult;

class WrappedTest extends TestCase
{
    private static $steps = [];

    public function run(?TestResult $result = null): TestResult
    {
        return parent::run($result);
    }

    public function runBare(): void
    {
        self::$steps[] = 'open';
        parent::runBare();
        self::$steps[] = 'close';
    }

    protected function setUp(): void
    {
        self::$steps[] = 'setUp';
    }

    /** @return mixed */
    protected function runTest()
    {
        $result = parent::runTest();
        self::$steps[] = 'checked';

        return $result;
    }

    protected function onNotSuccessfulTest(\Throwable $failure): void
    {
        if ($failure instanceof \LogicException) {
            return;
        }
        if ($failure instanceof \Error) {
            throw new \RuntimeException('wrapped', 0, $failure);
        } elseif ($failure instanceof \Exception) {
            parent::onNotSuccessfulTest($failure);
        }
    }

    public function testFirst()
    {
        $this->assertSame(['open', 'setUp'], self::$steps);
    }

    public function testSecond()
    {
        $this->assertSame(['open', 'setUp', 'checked', '«close¦other»', 'open', 'setUp'], self::$steps);
    }
}
