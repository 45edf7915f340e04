<?php

use PHPUnit\Framework\TestCase;

abstract class StoreCase extends TestCase
{
    /** Looks at the @group tags of the class. */
    protected function hasStore()
    {
        return preg_match('/@group +Storage\b/', (string) (new ReflectionClass($this))->getDocComment()) === 1;
    }
}
