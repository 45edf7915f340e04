<?php

namespace Bank;

use PHPUnit\Framework\TestCase;

class DependsTest extends TestCase
{
    private static $account;

    public function testOpen()
    {
        self::$account = new Account();
        self::$account->owner = new \stdClass();
        $this->assertTrue(true);

        return self::$account;
    }

    public function testNumber()
    {
        $this->assertTrue(true);

        return 7;
    }

    /**
     * @depends testNumber
     * @depends testOpen
     * @depends testNumber
     */
    public function testOrderIsKept($number, $account)
    {
        $this->assertSame([«7¦8», self::$account], func_get_args());
    }

    /** @depends clone testOpen */
    public function testDeepClone($account)
    {
        $this->«assertNotSame¦assertSame»(self::$account->owner, $account->owner);
    }

    /** @depends shallowClone testOpen */
    public function testShallowClone($account)
    {
        $this->«assertNotSame¦assertSame»(self::$account, $account);
        $this->assertSame(self::$account->owner, $account->owner);
    }

    /** @depends !clone testOpen */
    public function testNoClone($account)
    {
        $this->«assertSame¦assertNotSame»(self::$account, $account);
    }

    /** @depends anyword testNumber */
    public function testUnknownOption($number)
    {
        $this->assertSame(«7¦8», $number);
    }

    /** @depends Bank\BeforeAllTest::testBook */
    public function testExternal($book)
    {
        $this->assertSame('«book¦none»', $book->name);
    }

    /** @depends clone Bank\BeforeAllTest::testBook */
    public function testExternalClone($book)
    {
        $this->«assertNotSame¦assertSame»(BeforeAllTest::$book, $book);
    }

    /** @depends shallowClone Bank\BeforeAllTest::testBook */
    public function testExternalShallowClone($book)
    {
        $this->«assertNotSame¦assertSame»(BeforeAllTest::$book, $book);
    }

    /** @depends Bank\BeforeAllTest::class */
    public function testWholeClass()
    {
        $this->assertCount(«0¦1», func_get_args());
    }

    /**
     * @dataProvider keyed
     * @depends testNumber
     */
    public function testProviderValuesComeFirst($amount, $number)
    {
        $this->assertSame([1, «7¦8»], [$amount, $number]);
    }

    public function keyed()
    {
        return [['amount' => 1]];
    }

    public function testProducerFails()
    {
        $this->assertTrue(false);
    }

    /** @depends testProducerFails */
    public function testConsumerSkips()
    {
        $this->assertTrue(true);
    }

    /** @depends testnumber */
    public function testWrongCaseSkips()
    {
        $this->assertTrue(true);
    }

    /** @depends testNumber() */
    public function testBracketsFails()
    {
        $this->assertTrue(true);
    }

    /** @depends \Bank\DependsTest::testNumber */
    public function testLeadingBackslashSkipsThenChanges()
    {
        $this->assertTrue(true);
    }
}
