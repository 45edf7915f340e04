<?php

namespace Bakery;

class Oven
{
    public function heat()
    {
        return 'heat';
    }

    public function bake()
    {
        return 'bake';
    }

    public function cool()
    {
        return 'cool';
    }

    public function open()
    {
        return 'open';
    }

    public function close()
    {
        return 'close';
    }

    public function clean()
    {
        return 'clean';
    }
}
