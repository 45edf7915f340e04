<?php

namespace One {
    use PHPUnit\Framework\Attributes\Group;

    class CartTest extends \PHPUnit\Framework\TestCase
    {
        #[Group('a')]
        #[Group('b')]
        public function testTotal() {}
    }
}

namespace Two {
    use PHPUnit\Framework\Attributes\TestDox;

    class CartTest extends \PHPUnit\Framework\TestCase
    {
        #[TestDox('Adds $amount')]
        public function testTotal() {}
    }
}
