<?php

use PHPUnit\Framework\TestCase;

class AtticTest extends TestCase
{
    protected $backupGlobals = true;
    protected $backupGlobalsExcludeList = ['kept'];

    public function testFills()
    {
        $GLOBALS['kept'] = $GLOBALS['restored'] = 1;
        $this->assertTrue(true);
    }

    public function testFindsWhatIsExcluded()
    {
        $this->assertSame([true, «false¦true»], [isset($GLOBALS['kept']), isset($GLOBALS['restored'])]);
    }

    /** @runInSeparateProcess */
    public function testInheritsGlobals()
    {
        $this->assertSame(«1¦null», $GLOBALS['kept'] ?? null);
    }
}
