<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class HookedTest extends TestCase
{
    private $steps = [];

    public function __construct()
    {
        $this->steps[] = 'constructor';
        parent::__construct();
    }

    /** @before */
    public function prepare(): void
    {
        $this->steps[] = 'hook';
    }

    public function testOrder()
    {
        $this->assertSame(['constructor', '«hook¦setUp»'], $this->steps);
    }
}
