<?php

namespace App;

use PHPUnit\Framework\Attributes\BackupGlobals;
use PHPUnit\Framework\TestCase;

#[BackupGlobals(true)]
class CartTest extends TestCase
{
    public function testPage()
    {
        $_GET['page'] = 2;
        pay($_SERVER['argc'] == 1);
    }
}
