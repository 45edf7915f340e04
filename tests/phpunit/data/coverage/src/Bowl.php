<?php

namespace Bakery;

class Bowl
{
    public function mix()
    {
        return 'mix';
    }
}
