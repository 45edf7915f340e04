<?php

namespace Pantry;

class Vessel
{
    private static $made = 1;
    private $size = 3;
}

class Jar extends Vessel
{
    public $lid = 'tin';
    protected $label = 'Plum jam';
    protected $weight = 0.30001;
    private $fruit = [1, 2];
    private $dents = [];

    public function show($name) { return $this->$name; }
}

function element($xml)
{
    $document = new \DOMDocument();
    $document->loadXML($xml);

    return $document->documentElement;
}

function opaque($value) { return $value; }
