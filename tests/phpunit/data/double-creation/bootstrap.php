<?php

namespace Farm;

class Mill
{
    public function grind() { return 'real'; }
    public function sift() { return 'real'; }
    public function __call($name, $arguments) { return 'magic'; }
}

interface Gate
{
    public function open();
}

abstract class Wheel
{
    public $size;

    public function __construct($size = 1) { $this->size = $size; }
    abstract protected function spin();
    public function go() { return 'go' . $this->spin(); }
    public function stop() { return 'real'; }
}

abstract class Barn implements \Iterator, \Countable
{
    public function size() { return 2 * count($this); }
}

class Shed extends \ArrayObject
{
}

trait Grows
{
    public $height;

    public function __construct($height = 1) { $this->height = $height; }
    public function grow() { return ++$this->height; }
}

trait Greets
{
    abstract public function name();
    public function greet() { return 'hello ' . $this->name(); }
}

eval('namespace Farm; abstract class Unseen { abstract function a(); function b() { return "real"; } function c() { return "real"; } }');
