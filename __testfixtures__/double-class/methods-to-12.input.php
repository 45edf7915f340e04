<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPay($list)
    {
        $this->createMock(Request::class);
        $this->createMock(Connection::class)->expects($this->once())->method('__destruct');
        $this->getMockBuilder('Ghost')->getMock();
        $this->getMockBuilder('Uninstalled\\Client')->getMock();
    }
}

interface Request
{
    public function method();
}

class Connection
{
    public function __destruct()
    {
        $this->socket->close();
    }
}
