<?php

namespace Bakery;

trait Greased
{
    public function grease()
    {
        return 'grease';
    }
}
