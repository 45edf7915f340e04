<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class AloneTest extends TestCase
{
    private $tool;

    public function __construct()
    {
        parent::__construct();
        $this->tool = 'rake';
    }

    public function testState()
    {
        $this->assertSame('«rake¦hoe»', $this->tool);
    }
}
