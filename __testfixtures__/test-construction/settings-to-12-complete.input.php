<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function __construct($name = null)
    {
        parent::__construct($name);
        $this->setPreserveGlobalState(false);
    }
}
