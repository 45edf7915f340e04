<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\MockObject\MockObject;

trait ProvidedMocks
{
    /** Has what the data provider expects of its mocks verified when the test ends. */
    protected function verifyProvidedMocks(): void
    {
        $values = $this->providedData();
        array_walk_recursive($values, function ($value): void {
            if (!$value instanceof MockObject) {
                return;
            }
            $hasCount = '__phpunit_hasInvocationCountRule';
            // A copy shares the expectations so far, and leaves the mock as it is for other data sets.
            $copy = (new \ReflectionObject($value))->isCloneable() ? clone $value : $value;
            if ((new \ReflectionMethod($this, 'registerMockObject'))->getNumberOfParameters() === 1) {
                $this->registerMockObject($copy);
            } elseif (!method_exists($copy, $hasCount) || $copy->$hasCount()) {
                // From PHPUnit 12.5 one without a count would bring a notice.
                $this->registerMockObject(get_class($value), $copy);
            }
        });
    }
}
