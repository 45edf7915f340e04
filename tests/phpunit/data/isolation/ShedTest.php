<?php

use PHPUnit\Framework\TestCase;
use PHPUnit\Framework\TestResult;

class ShedTest extends TestCase
{
    public function run(?TestResult $result = null): TestResult
    {
        $this->setPreserveGlobalState(false);
        $this->runTestInSeparateProcess = true;

        return parent::run($result);
    }

    public function testInheritsNothing()
    {
        $this->assert«False¦True»(isset($GLOBALS['kept']));
    }
}
