<?php

namespace Shop {
    class Declined extends \RuntimeException
    {
        const TEXT = 'card declined';
        const PATTERN = '/^card \w+$/';
        const CODE = 402;
        const NUMERIC_TEXT = '17';
        const NOTHING = '';
        private const HIDDEN = 'hidden';

        public static function create() {}
    }

    class SqlError extends \Exception
    {
        public function __construct($code)
        {
            $this->code = $code;
        }
    }
}

namespace {
    define('SHOP_LIMIT', 77);
    // Out of reach for anything that does not run it.
    eval('class Faraway { const TEXT = "from afar"; const CODE = 9; }');

    require __DIR__ . '/Support.php';
}
