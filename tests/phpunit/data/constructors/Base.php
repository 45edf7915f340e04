<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

abstract class Base extends TestCase
{
    protected $steps = [];

    /** @param string|null $name */
    public function __construct($name = null, array $data = [], $dataName = '')
    {
        parent::__construct($name, $data, $dataName);

        $this->steps[] = 'base';
    }
}
