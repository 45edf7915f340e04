<?php

abstract class HookedCase extends PHPUnit\Framework\TestCase
{
    protected function setUp(): void { $this->doSetUp(); }
    protected function tearDown(): void { close(); }
    private function doSetUp() {}
}

class CartTest extends HookedCase
{
    protected function setUp(): void { open(); }
    protected function tearDown(): void { flush(); parent::tearDown(); }
}
