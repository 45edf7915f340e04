<?php

trait Matching
{
    public function testMatches()
    {
        $this->assertTrue(true);
    }

    public function result()
    {
        return 1;
    }
}
