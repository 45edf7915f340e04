<?php

namespace Bakery;

class Rack
{
    public function slide()
    {
        return 'slide';
    }
}
