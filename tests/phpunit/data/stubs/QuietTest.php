<?php

class QuietTest extends MailCase
{
    public function testOne()
    {
        $this->assertNull($this->shared->send('a'));
    }

    public function testTwo()
    {
        $this->assertNull($this->shared->send('b'));
    }
}
