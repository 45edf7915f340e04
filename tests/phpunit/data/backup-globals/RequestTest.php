<?php

/** Pages through a list. */
class RequestTest extends PHPUnit_Framework_TestCase
{
    public function testSets()
    {
        $_GET['page'] = 2;
        $this->assertSame(2, $_GET['page']);
    }

    public function testStartsClean()
    {
        $this->assert«Empty¦NotEmpty»($_GET);
    }
}
