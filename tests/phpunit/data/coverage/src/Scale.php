<?php

namespace Bakery;

class Scale
{
    public function weigh()
    {
        return 'weigh';
    }

    public function tare()
    {
        return 'tare';
    }
}
