<?php

namespace Shop\Tests;

class SetUpTest extends \PHPUnit\Framework\TestCase
{
    protected function setUp(): void
    {
        if ($this->getName() === 'testExceptionFromSetUpFails') {
            throw new \LogicException();
        }
        $this->expectException(\RuntimeException::class);
    }

    /** @expectedException \LogicException */
    public function testExceptionFromSetUpFails()
    {
        throw new \LogicException();
    }

    /** @expectedException \LogicException */
    public function testOverruledBySetUpChanges()
    {
        throw new \RuntimeException();
    }
}
