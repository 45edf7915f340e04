<?php

use PHPUnit\Framework\TestCase;

interface Log
{
    public function write($line, $level = 0);

    public function send(...$parts);

    public function flush();
}

abstract class LogCase extends TestCase
{
    protected $log;

    protected function setUp(): void
    {
        $this->log = $this->createStub(Log::class);
    }
}

final class Arrange
{
    public static function twoLines(TestCase $test, $log, array $lines)
    {
        $log->expects($test->atLeast(2))->method('write')->withConsecutive(...$lines);
    }
}
