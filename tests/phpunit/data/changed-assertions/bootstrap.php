<?php

namespace Pantry;

class Shelf implements \IteratorAggregate
{
    public function getIterator(): \Traversable { yield 'plum'; }

    public function jars() { yield 'a' => 'plum'; yield 'a' => 'fig'; }

    public function allJars() { return $this->jars(); }

    public function kinds() { return array_unique(['b', 'b', 'a']); }
}

class Hook
{
    public $run;

    public function __construct($run) { $this->run = $run; }
}
