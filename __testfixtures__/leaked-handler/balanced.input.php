<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    protected function setUp(): void
    {
        set_error_handler(fn () => true);
    }

    protected function tearDown(): void
    {
        $this->leave();
    }

    public static function setUpBeforeClass(): void
    {
        set_exception_handler(fn () => null);
    }

    public function testRestoresInTheHandler()
    {
        set_error_handler(fn () => restore_error_handler());
        $this->assertNull(Cart::load('nowhere'));
    }

    public function testChoosesOne()
    {
        if (PHP_VERSION_ID < 80000) {
            set_error_handler('old');
        } else {
            set_error_handler('new');
        }
        restore_error_handler();
    }

    public function testSetsNullAgain()
    {
        $previous = set_exception_handler(fn () => null);
        set_exception_handler($previous);
    }

    /** @runInSeparateProcess */
    public function testIsIsolated()
    {
        set_exception_handler('report');
    }

    private function leave()
    {
        restore_error_handler();
    }
}
