<?php

use PHPUnit\Framework\TestCase;

class FixtureTest extends TestCase
{
    private $alarm;

    protected function setUp(): void
    {
        $this->alarm = new Alarm();
        $this->alarm->register();
    }

    public function testHearsANotice()
    {
        «¦@»trigger_error('smoke');

        $this->assertSame(['smoke'], $this->alarm->notes);
    }

    public function testStartsEmpty()
    {
        $this->assertSame([], $this->alarm->notes);
    }
}
