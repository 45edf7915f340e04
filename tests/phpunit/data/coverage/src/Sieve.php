<?php

namespace Bakery;

class Sieve
{
    public function shake()
    {
        return 'shake';
    }
}
