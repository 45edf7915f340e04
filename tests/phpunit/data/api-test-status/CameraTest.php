<?php

use PHPUnit\Framework\TestCase;
use PHPUnit\Runner\BaseTestRunner;

class CameraTest extends TestCase
{
    private static $seen = [];

    protected function tearDown(): void
    {
        self::$seen[$this->getName( false )] = [
            $this->hasFailed(),
            !$this->hasFailed() && $this->getStatus() === BaseTestRunner::STATUS_SKIPPED,
            in_array($this->getStatus(), [BaseTestRunner::STATUS_FAILURE, BaseTestRunner::STATUS_PASSED], true),
            $this->getStatus(),
            $this->getStatusMessage(),
        ];
    }

    public function testPasses()
    {
        $this->assertSame([-1, false, false], [$this->getSize(), $this->hasSize(), $this->isLarge()]);
    }

    public function testFails()
    {
        $this->fail('Blurred');
    }

    public function testThrowsAndFails()
    {
        throw new LogicException('Dark');
    }

    public function testSkips()
    {
        $this->markTestSkipped('No film');
    }

    public function testSawEachOutcome()
    {
        $this->assertSame([false, false, true, 0, ''], self::$seen['testPasses']);
        $this->assertSame([true, false, true, «3¦7», 'Blurred'], self::$seen['testFails']);
        $this->assertSame([true, false, false, 4, 'Dark'], self::$seen['testThrowsAndFails']);
        $this->assertSame([false, true, false, 1, 'No film'], self::$seen['testSkips']);
    }

    /**
     * @testWith [1]
     */
    public function testNamesItsDataSet($frame)
    {
        $this->assertSame(' with data set #«0¦1»', $this->getDataSetAsString(false));
    }
}
