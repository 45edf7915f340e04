<?php

class CartTest extends Vendor\IntegrationTestCase
{
    /** @dataProvider inherited */
    public function testTotal($amount)
    {
        $this->assertIsInt($amount);
    }
}
