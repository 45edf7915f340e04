<?php

use PHPUnit\Framework\TestCase;

require_once __DIR__ . '/Siren.php';

class SirenTest extends TestCase
{
    public function testIsReachedThroughAFacade()
    {
        $siren = new Siren();
        $siren->register();
        $siren->register();
        «¦@»trigger_error('smoke');

        $this->assertTrue($siren->isOn);
    }
}
