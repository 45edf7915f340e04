<?php

namespace App;

use PHPUnit\Framework\Attributes\IgnoreDeprecations;
use PHPUnit\Framework\TestCase;

class CartTest extends TestCase
{
    /**
     * @group legacy
     */
    public function testByCall()
    {
        $this->expectUserDeprecationMessage('Since shop/cart 2.1: "add()" is deprecated.');
        $this->expectUserDeprecationMessageMatches('/^Since shop\/cart \d+\.\d+: ".+\(\)" costs 100% more\./');
        $this->expectUserDeprecationMessage(sprintf('"%s" is deprecated.', Cart::class));
        (new Cart())->add();
    }

    #[IgnoreDeprecations]
    public function testLegacyByTag()
    {
        $this->expectUserDeprecationMessage('Don\'t add.');
        $this->expectUserDeprecationMessageMatches('/^The ".+" class is final\.$/');

        (new Cart())->add();
    }

    /** @group time-sensitive */
    public function testExpires()
    {
        sleep(3600);
    }
}
