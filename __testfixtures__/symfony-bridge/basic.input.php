<?php

namespace App;

use PHPUnit\Framework\TestCase;
use Symfony\Bridge\PhpUnit\ExpectDeprecationTrait;

class CartTest extends TestCase
{
    use ExpectDeprecationTrait;

    /**
     * @group legacy
     */
    public function testByCall()
    {
        $this->expectDeprecation('Since shop/cart 2.1: "add()" is deprecated.');
        $this->expectDeprecation('Since shop/cart %d.%d: "%s()" costs 100%% more.%A');
        $this->expectDeprecation(sprintf('"%s" is deprecated.', Cart::class));
        (new Cart())->add();
    }

    /**
     * @expectedDeprecation Unsilenced deprecation: Don't add.
     * @expectedDeprecation The "%s" class is final.
     */
    public function testLegacyByTag()
    {
        (new Cart())->add();
    }

    /** @group time-sensitive */
    public function testExpires()
    {
        sleep(3600);
    }
}
