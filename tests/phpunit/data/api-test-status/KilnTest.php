<?php

use PHPUnit\Framework\TestCase;

interface Burner
{
    public function light();
}

class Expectations
{
    public static function crack(TestCase $test, string $message)
    {
        $test->expectException(RuntimeException::class);
        $test->expectExceptionMessage($message);
    }
}

/**
 * @fuel gas
 */
class KilnTest extends TestCase
{
    private $matcher;

    /**
     * @heat 900 degrees
     * @heat 1200 degrees
     * @slowly
     */
    public function testReadsItsTags()
    {
        $tags = \PHPUnit\Util\Test::parseTestMethodAnnotations(static::class, $this->getName(false));
        $this->assertSame(['heat' => ['900 degrees', '«1200¦1300» degrees'], 'slowly' => ['']], $tags['method']);
        $this->assertSame(['fuel' => ['gas']], $tags['class']);
    }

    public function testCountsThroughAProperty()
    {
        $burner = $this->createMock(Burner::class);
        $this->matcher = $this->twice();
        $burner->expects($this->matcher)->method('light')->willReturnCallback(fn () => $this->matcher->getInvocationCount());
        $this->assertSame([1, «2¦1»], [$burner->light(), $burner->light()]);
    }

    public function testExpectsThroughAHelperClass()
    {
        Expectations::crack($this, 'too fast');
        throw new RuntimeException(«'Cooled too fast'¦'Dropped'»);
    }

    public static function faults()
    {
        return [[self::throwException(new RuntimeException('No gas'))]];
    }

    /**
     * @dataProvider faults
     */
    public function testStubFromAProvider($fault)
    {
        $burner = $this->createMock(Burner::class);
        $burner->expects($this->once())->method('light')->will($fault);
        $this->expectExceptionMessage(«'No gas'¦'No air'»);
        $burner->light();
    }

    private function twice()
    {
        return $this->exactly(2);
    }
}
