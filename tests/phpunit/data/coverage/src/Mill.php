<?php

namespace Bakery;

class Mill
{
    public function grind()
    {
        return 'grind';
    }

    public function sift()
    {
        return 'sift';
    }
}
