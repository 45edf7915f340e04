<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function runBare(): void
    {
        retry(3, fn () => parent::runBare());
    }
}
