<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

abstract class Base extends TestCase
{
    /** Takes a message too. */
    public function expectException($class, $message = null)
    {
        if (method_exists($this, 'setExpectedException') && !method_exists(parent::class, 'expectException')) {
            $this->setExpectedException($class, $message);
        } else {
            parent::expectException($class);
            if (null !== $message) {
                $this->expectExceptionMessage($message);
            }
        }
    }

    public function assertMatchesRegularExpression($pattern, $text, $message = '')
    {
        $this->assertRegExp($pattern, $text, $message);
    }

    public static function assertIsArray($value)
    {
        self::assertInternalType('array', $value);
    }

    public static function assertIsList($words)
    {
        self::assertTrue(strpos($words, ', ') > 0, null);
    }

    protected function describe()
    {
        return 'a ' . $this->name();
    }

    abstract protected function name();
}

trait Codes
{
    public function expectExceptionCode($code)
    {
        if (is_callable('parent::expectExceptionCode')) {
            return parent::expectExceptionCode($code);
        }

        throw new \LogicException('too old');
    }
}
