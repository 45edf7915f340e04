<?php

use PHPUnit\Framework\TestCase;

trait PhpunitStandIns
{
    public static function readAttribute(object $object, string $name)
    {
        return (new ReflectionProperty($object, $name))->getValue($object);
    }
}

class CartTest extends TestCase
{
    use PhpunitStandIns;

    public function testStartsEmpty()
    {
        $this->assertSame([], $this->readAttribute(new Cart(), 'items'));
    }
}
