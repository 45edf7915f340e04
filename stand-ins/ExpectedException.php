<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\TestCase;

trait ExpectedException
{
    protected function getExpectedException(): ?string
    {
        return $this->readExceptionExpectation('expectedException', 'expectedException');
    }

    protected function getExpectedExceptionMessage(): ?string
    {
        return $this->readExceptionExpectation('expectedExceptionMessage', 'expectedMessage');
    }

    protected function getExpectedExceptionMessageRegExp(): ?string
    {
        return $this->readExceptionExpectation('expectedExceptionMessageRegExp', 'expectedMessageRegularExpression');
    }

    /** @return int|string|null */
    protected function getExpectedExceptionCode()
    {
        return $this->readExceptionExpectation('expectedExceptionCode', 'expectedCode');
    }

    /** PHPUnit keeps these private: in the test case itself, or in late releases in an object of their own. */
    protected function readExceptionExpectation(string $inTestCase, string $inOwnObject)
    {
        if (property_exists(TestCase::class, $inTestCase)) {
            return (new \ReflectionProperty(TestCase::class, $inTestCase))->getValue($this);
        }
        $expectation = (new \ReflectionProperty(TestCase::class, 'exceptionExpectation'))->getValue($this);

        return (new \ReflectionProperty($expectation, $inOwnObject))->getValue($expectation);
    }
}
