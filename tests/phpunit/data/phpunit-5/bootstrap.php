<?php

class Oven
{
    const TOO_HOT = 300;

    public $heat = 0;

    public function __construct($heat = 180) { $this->heat = $heat; }
    public function open() { return 'opened'; }
    public function close() { return 'closed'; }
    public function __clone() { $this->heat = -1; }
}
