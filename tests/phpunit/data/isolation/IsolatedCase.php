<?php

use PHPUnit\Framework\TestCase;

abstract class IsolatedCase extends TestCase
{
    protected $runTestInSeparateProcess = true;

    /** @var bool */
    protected $preserveGlobalState = false;
}

/** @preserveGlobalState disabled */
trait Forgetting
{
}
