<?php

namespace App;

use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    public function testPage()
    {
        $_GET['page'] = 2;
        pay($_SERVER['argc'] == 1);
    }
}
