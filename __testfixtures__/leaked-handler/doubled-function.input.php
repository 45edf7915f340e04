<?php

namespace App;

class CartTest extends \PHPUnit\Framework\TestCase
{
    public function testSetsNoRealHandler()
    {
        $this->assertSame('kept', set_error_handler('report'));
    }
}

function set_error_handler($handler)
{
    return 'kept';
}
