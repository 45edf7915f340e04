<?php

namespace Bakery;

class Tray extends Rack
{
    use Greased;

    public function fill()
    {
        return 'fill';
    }
}
