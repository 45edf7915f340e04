<?php

interface Shelf
{
    public function get($key);

    public function put($key, $value);
}
