<?php

class CellarTest extends IsolatedCase
{
    public function testFirst()
    {
        $this->assertTrue(define('DAMP', 1));
    }

    public function testSecond()
    {
        $this->assert«False¦True»(defined('DAMP') || isset($GLOBALS['kept']));
    }
}
