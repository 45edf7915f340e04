<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testNeverRestores()
    {
        set_error_handler(fn () => true);
        set_exception_handler(fn () => null);

        $this->assertNull(Cart::load('nowhere'));

        restore_error_handler();
        restore_exception_handler();
    }

    public function testThrowsFirst()
    {
        set_error_handler(fn () => true);

        try {
            $this->expectException(\RuntimeException::class);
            Cart::load('one
            two');
        } finally {
            restore_error_handler();
        }
    }

    public function testSetsThePreviousOneAgain()
    {
        $previous = set_error_handler(fn () => true);
        $this->assertNull(Cart::load('nowhere'));
        restore_error_handler();
    }
}
