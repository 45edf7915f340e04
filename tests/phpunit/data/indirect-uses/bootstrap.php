<?php

require __DIR__ . '/Valve.php';

$pressure = 3;

class Pipe
{
    public function getName()
    {
        return 'pipe';
    }
}

trait Refusals
{
    /**
     * @expectedException \DomainException
     */
    public function testRefuses()
    {
        $this->act();
    }
}
