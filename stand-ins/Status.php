<?php

namespace Testshift\StandIns;

trait Status
{
    /** The number that PHPUnit 9 had for the test's outcome so far. */
    protected function getStatus(): int
    {
        $numbers = ['success' => 0, 'skipped' => 1, 'incomplete' => 2, 'failure' => 3, 'error' => 4, 'risky' => 5, 'warning' => 6];

        return $numbers[$this->status()->asString()] ?? -1;
    }

    /** The number that PHPUnit 9 had for the test's size. */
    protected function getSize(): int
    {
        return ['small' => 0, 'medium' => 1, 'large' => 2][$this->size()->asString()] ?? -1;
    }
}
