<?php

use PHPUnit\Framework\TestCase;
use PHPUnit\Util\Test as TestUtil;

abstract class CellarCase extends TestCase
{
    protected function isCold()
    {
        $tags = TestUtil::parseTestMethodAnnotations(get_class($this), $this->getName(false));

        return in_array('cold', $tags['method']['group'] ?? [], true);
    }
}
