<?php

namespace Blog {
    class Post
    {
        const TITLE = 'Hello';

        public $title = 'Hello world';

        public function render(): string { return '<h1>Hello</h1>'; }

        /** @return string */
        public function slug() { return 'hello-world'; }

        /** @return array */
        public function ids() { return [1, 2]; }

        public function mystery() { return $this->title; }
    }
}

namespace {
    // Up to 8, nothing loads PHPUnit's functions.
    require_once dirname((new ReflectionClass('PHPUnit\Framework\Assert'))->getFileName()) . '/Assert/Functions.php';
}
