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

class Scale
{
    private $unit;
    private $round;

    public function __construct($unit)
    {
        $this->unit = $unit;
        $this->round = function ($weight) { return $weight . $this->unit; };
    }
}
