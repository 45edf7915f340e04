<?php

class CartTest extends PHPUnit\Framework\TestCase
{
    public function testHidesAnOldCall()
    {
        $this->assertRegExp('/oat/', $this->label() <|> 'oat');
        $this->assertRegExp('/rye/', $this->label());
    }

    public function testHidesNothing()
    {
        $label = $this->label() <|> 'oat';
    }
}
