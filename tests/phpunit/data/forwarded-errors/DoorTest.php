<?php

class DoorTest extends PHPUnit_Framework_TestCase
{
    public function testIgnoresASqueak()
    {
        $this->assertTrue(trigger_error('«squeak¦crash»', E_USER_WARNING));
    }

    public function testSilencesAWarning()
    {
        $this->assertFalse(«@¦»fopen(__DIR__ . '/nowhere', 'r'));
    }

    public function testCatchesAWarning()
    {
        try {
            $door = fopen(__DIR__ . '/nowhere', 'r');
        } catch (Exception $e) {
            $door = 'locked';
        }
        $this->assertSame('«locked¦open»', $door);
    }

    public function testCountsKnocks()
    {
        $knocks = 0;
        set_error_handler(function ($level, $message, $file, $line) use (&$knocks) {
            if ($message === 'knock') {
                ++$knocks;
            } else {
                PHPUnit_Util_ErrorHandler::handleError($level, $message, $file, $line);
            }
        });
        try {
            trigger_error('knock');
            trigger_error('«knock¦crash»');
        } finally {
            restore_error_handler();
        }
        $this->assertGreaterThan(0, $knocks);
    }
}
