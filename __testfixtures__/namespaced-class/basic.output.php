<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /** @var \PHPUnit\Framework\MockObject\MockObject */
    private $bank;
}
