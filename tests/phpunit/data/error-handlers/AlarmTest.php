<?php

use PHPUnit\Framework\TestCase;

class AlarmTest extends TestCase
{
    /** @group loud */
    public function testOwnHandlerAsksForTheLevel()
    {
        $notes = [];
        set_error_handler(function ($level, $text) use (&$notes) {
            if (error_reporting() & $level) {
                $notes[] = $text;
            }
        });
        «¦@»trigger_error('smoke', E_USER_WARNING);
        restore_error_handler();

        $this->assertSame(['smoke'], $notes);
    }

    public function testTestedHandlerAsksForTheLevel()
    {
        $alarm = new Alarm();
        $alarm->register();
        «¦@»trigger_error('smoke', E_USER_WARNING);

        $this->assertSame(['smoke'], $alarm->notes);
    }

    public function testLeavesAnExceptionHandler()
    {
        set_exception_handler(function () {});

        $this->assertTrue(«true¦false»);
    }

    public function testThrowsBeforeItRestores()
    {
        set_error_handler(function ($level, $text) {
            throw new ErrorException($text);
        });
        $this->expectException(ErrorException::class);
        «trigger_error('smoke');¦»
        restore_error_handler();
    }

    public function testSetsThePreviousHandlerAgain()
    {
        $previous = set_error_handler(function () {});
        $this->assertTrue(trigger_error('smoke'));
        set_error_handler($previous);
    }
}
