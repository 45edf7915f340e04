<?php

namespace Bank;

/**
 * @small
 * @covers \Bank\Account::close
 * @covers \Bank\Audited
 * @covers ::Bank\interest
 * @uses \Bank\Amounts
 */
class BeforeAllTest extends \PHPUnit\Framework\TestCase
{
    public static $book;

    public function testBook()
    {
        $this->assertTrue(true);

        return self::$book = (object) ['name' => 'book'];
    }
}
