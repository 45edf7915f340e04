<?php

namespace Bakery;

class Uncounted
{
    public function run()
    {
        return 'run';
    }
}
