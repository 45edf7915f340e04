<?php

namespace Pantry;

class HeirTest extends Base
{
    public function __construct($name = null, array $data = [], $dataName = '')
    {
        parent::__construct($name, $data, $dataName);
        $this->steps[] = 'heir';
    }

    protected function setUp(): void
    {
        $this->steps[] = 'setUp';
    }

    public function steps()
    {
        return [[$this->steps]];
    }

    /** @dataProvider steps */
    public function testProvided($steps)
    {
        $this->assertSame(['base', '«heir¦other»'], $steps);
    }

    public function testOrder()
    {
        $this->assertSame(['base', '«heir¦other»', 'setUp'], $this->steps);
    }
}
