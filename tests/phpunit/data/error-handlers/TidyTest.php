<?php

use PHPUnit\Framework\TestCase;

class TidyTest extends TestCase
{
    protected function tearDown(): void
    {
        restore_error_handler();
    }

    public function testSetsAHandler()
    {
        set_error_handler(function () {});
        $this->assertTrue(trigger_error('smoke'));
    }

    public function testSetsNone()
    {
        $this->assertSame(2, 1 + 1);
    }
}
