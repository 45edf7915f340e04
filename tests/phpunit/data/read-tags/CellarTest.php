<?php

class CellarTest extends CellarCase
{
    /**
     * @group «cold¦warm»
     */
    public function testIsCold()
    {
        $this->assertTrue($this->isCold());
    }
}
