<?php

namespace Bakery;

class Spoon
{
    public function run()
    {
        return 'run';
    }
}
