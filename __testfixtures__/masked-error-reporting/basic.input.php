<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testAsksThroughAHelper()
    {
        $this->listen();
        trigger_error('smoke', E_USER_ERROR);
        restore_error_handler();
    }

    public function testSetsItsOwnLevel()
    {
        $level = error_reporting(E_ALL);
        $this->listen();
        trigger_error('smoke');
        restore_error_handler();
        error_reporting($level);
    }

    public function testOnlyLowersTheLevel()
    {
        $level = error_reporting();
        error_reporting($level & ~E_NOTICE);
        $this->assertNull(Cart::load('nowhere'));
        error_reporting($level);
    }

    private function listen()
    {
        set_error_handler(fn ($level) => (bool) (error_reporting() & $level));
    }
}
