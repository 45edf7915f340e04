<?php

namespace Bank;

/**
 * @depends Bank\BeforeAllTest::testBook
 * @coversNothing
 */
class ClassDependsTest extends \PHPUnit\Framework\TestCase
{
    public function testGetsTheValueOfTheClassTag($book)
    {
        $this->assertSame('«book¦none»', $book->name);
    }
}
