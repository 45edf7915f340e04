<?php

class OldCheck extends Shop\Scenario
{
    /** @expectedException \LogicException */
    public function testRefuses()
    {
        pay();
    }

    public function testEmpty()
    {
    }

    // testshift-ignore empty-test
    public function testLater()
    {
    }
}
