<?php

use PHPUnit\Framework\TestCase;

class PorchTest extends TestCase
{
    use Forgetting;

    /** @runInSeparateProcess */
    public function testInheritsNothing()
    {
        $this->assert«False¦True»(isset($GLOBALS['kept']));
    }
}
