<?php

namespace Bank;

use PHPUnit\Framework\Attributes\Group;
use PHPUnit\Framework\TestCase;

/**
 * Prose stays.
 *
 * @group whole-class
 * @testdox The hooks of $this class
 * @coversDefaultClass \Bank\Account
 * @author Some Team
 */
class HooksTest extends TestCase
{
    use Grouped;

    private static $log = [];

    /** @beforeClass */
    public static function first() { self::$log[] = 'beforeClass'; }

    /** @before */
    protected function prepare() { self::$log[] = 'before'; }

    protected function setUp(): void { self::$log[] = 'setUp'; }

    /** @preCondition */
    protected function check() { self::$log[] = 'pre'; }

    /** @postCondition */
    protected function checkAgain() { self::$log[] = 'post'; }

    /** @after */
    protected function tidy() { self::$log[] = 'after'; }

    /** @afterClass */
    public static function last() { self::$log = []; }

    /**
     * @test
     * @group fast
     * @group two words
     * @ticket BUG-7
     * @covers ::close
     */
    public function it_is_marked()
    {
        $this->assertTrue(true);
    }

    /** @depends it_is_marked */
    public function testHooksRan()
    {
        $this->assertSame(['beforeClass', 'before', 'setUp', 'pre', '«post¦none»', 'after'], array_slice(self::$log, 0, 6));
    }

    /**
     * @group fast
     * @testWith [1]
     */
    #[Group('fast')]
    public function testHalfConverted($one)
    {
        $this->assertSame(«1¦2», $one);
    }

    /** @doesNotPerformAssertions */
    public function testAssertsNothing()
    {
    }
}
