<?php

namespace Bakery;

class Whisk
{
    public function beat()
    {
        return 'beat';
    }
}
