<?php

class Meadow
{
    private $flower = 'clover';

    public function flowers()
    {
        return [[$this->flower]];
    }
}
