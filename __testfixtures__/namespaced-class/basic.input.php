<?php

namespace App;

use PHPUnit_Framework_TestCase;

class CartTest extends PHPUnit_Framework_TestCase
{
    /** @var \PHPUnit_Framework_MockObject_MockObject */
    private $bank;
}
