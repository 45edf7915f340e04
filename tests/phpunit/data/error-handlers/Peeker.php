<?php

class Peeker
{
    public function isGuarded()
    {
        if ($handler = set_exception_handler('var_dump')) {
            restore_exception_handler();
        }

        return $handler !== null;
    }
}
