<?php

namespace One {
    use PHPUnit\Framework\Attributes\Group;

    class CartTest extends \PHPUnit\Framework\TestCase
    {
        /**
         * @group a
         * @group b
         */
        #[Group('b')]
        public function testTotal() {}
    }
}

namespace Two {
    class CartTest extends \PHPUnit\Framework\TestCase
    {
        /** @testdox Adds $amount */
        public function testTotal() {}
    }
}
