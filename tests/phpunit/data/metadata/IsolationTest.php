<?php

namespace Bank;

/** @large */
class IsolationTest extends \PHPUnit\Framework\TestCase
{
    /** @backupGlobals enabled */
    public function testSetsAGlobal()
    {
        $this->assertTrue($GLOBALS['leak'] = true);
    }

    /** @backupGlobals disabled */
    public function testGlobalIsRestored()
    {
        $this->«assertArrayNotHasKey¦assertArrayHasKey»('leak', $GLOBALS);
    }

    /** @backupStaticAttributes enabled */
    public function testSetsAStaticProperty()
    {
        $this->assertSame(1, ++Account::$opened);
    }

    public function testStaticPropertyIsRestored()
    {
        $this->assertSame(«0¦1», Account::$opened);
    }
}
