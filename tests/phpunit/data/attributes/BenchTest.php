<?php

use PHPUnit\Framework\Attributes\Before;
use PHPUnit\Framework\Attributes\CoversClass;
use PHPUnit\Framework\Attributes\DataProvider;
use PHPUnit\Framework\Attributes\Group;
use PHPUnit\Framework\Attributes\RequiresPhp;
use PHPUnit\Framework\Attributes\RunClassInSeparateProcess;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\Attributes\UsesClass;
use PHPUnit\Framework\TestCase;

trait Sanded
{
}

#[Group('wood')]
abstract class BenchCase extends TestCase
{
}

#[RunClassInSeparateProcess]
#[Group('small')]
#[CoversClass(Sanded::class)]
#[CoversClass(BenchCase::class), UsesClass(BenchCase::class)]
class BenchTest extends BenchCase
{
    #[Before]
    protected function setUp(): void
    {
    }

    public function testIsolated()
    {
        $this->assert«False¦True»(defined('LEAK'));
    }

    #[RequiresPhp('>= 8.1')]
    #[Group('small')]
    #[DataProvider('rows')]
    #[TestWith([2])]
    public function testShortVersion($n)
    {
        $this->assertSame(1, $n);
    }

    public static function rows()
    {
        return [[1]];
    }

    #[RequiresPhp('8')]
    public function testOwnSeries()
    {
        $this->assertTrue(true);
    }

    #[RequiresPhp('7.4')]
    public function testOtherSeriesSkips()
    {
        $this->assertTrue(true);
    }
}
