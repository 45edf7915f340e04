<?php

/**
 * @group «Storage¦Other»
 * @group slow
 */
class ShelfTest extends StoreCase
{
    public function testHasStore()
    {
        $this->assertTrue($this->hasStore());
    }
}
