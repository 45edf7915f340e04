<?php

namespace Shop\Tests;

use Shop\Declined;
use Shop\Declined as RuntimeException;
use Shop\SqlError;

class ReadingTest extends Checks
{
    use MoreChecks;

    /**
     * @expectedException \Shop\Declined
     */
    public function testClass()
    {
        throw new «Declined¦\LogicException»();
    }

    /**
     * @expectedException RuntimeException
     */
    public function testClassIsAbsoluteWhateverIsImported()
    {
        throw new «\UnexpectedValueException¦\LogicException»();
    }

    /**
     * @expectedException Declined
     */
    public function testShortNameFails()
    {
        throw new Declined();
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessage is cracked
     * @expectedExceptionCode 3
     */
    public function testMessageIsASubstring()
    {
        throw new \Exception('The ring is «cracked¦whole».', 3);
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessageRegExp /^A \w+ 'b'$/i
     */
    public function testPattern()
    {
        throw new \Exception("«a¦the» ring 'b'");
    }

    /**
     * @expectedException \Exception cracked 5
     * @expectedExceptionMessage other
     * @expectedExceptionCode 6
     */
    public function testInlineBeatsTags()
    {
        throw new \Exception(«'cracked', 5¦'other', 6»);
    }

    /**
     * @expectedException \LogicException
     * @expectedException \RuntimeException
     * @expectedExceptionMessage first
     * @expectedExceptionMessage second
     */
    public function testFirstTagWins()
    {
        throw new \LogicException('«first¦second»');
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessage first line
     *   second line
     */
    public function testOnlyTheFirstLineCounts()
    {
        throw new \Exception('«first¦second» line');
    }

    /**
     * It ends in @expectedException \LogicException
     * and says @expectedExceptionMessage why
     */
    public function testTagAfterProse()
    {
        throw new \LogicException('«why¦how»');
    }

    /** @group a @expectedException \LogicException */
    public function testTagAfterAnotherTag() { «throw new \LogicException();¦» }

    /**
     * @expectedException \LogicException
     * @expectedExceptionMessage
     */
    public function testEmptyMessageChecksNothing()
    { // a comment after the brace
        throw new «\LogicException¦\Exception»('anything');
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionCode 0
     */
    public function testCodeZeroIsChecked()
    {
        throw new \Exception('', «0¦1»);
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionCode 010
     */
    public function testCodeIsDecimal()
    {
        throw new \Exception('', «10¦8»);
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionCode -1
     */
    public function testNegativeCode()
    {
        throw new \Exception('', «-1¦1»);
    }

    /**
     * @expectedException \Shop\SqlError
     * @expectedExceptionCode 42S02
     */
    public function testCodeStaysText()
    {
        throw new SqlError(«'42S02'¦42»);
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessage Shop\Declined::TEXT
     */
    public function testClassConstants()
    {
        throw new \Exception(«Declined::TEXT¦'Shop\Declined::TEXT'», 402);
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessageRegExp Shop\Declined::PATTERN
     * @expectedExceptionCode Shop\Declined::NUMERIC_TEXT
     */
    public function testPatternConstant()
    {
        throw new \Exception('«card¦cash» declined', 17);
    }

    /**
     * @expectedException \LogicException
     * @expectedExceptionMessage Shop\Declined::NOTHING
     */
    public function testEmptyConstantChecksNothing()
    {
        throw new «\LogicException¦\Exception»('anything');
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessage Shop\Declined::create
     */
    public function testMethodNameIsText()
    {
        throw new \Exception('Shop\Declined::«create¦other»() failed');
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessage Shop\Declined::HIDDEN
     */
    public function testPrivateConstantIsText()
    {
        throw new \Exception('«Shop\Declined::HIDDEN¦hidden»');
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessage Faraway::TEXT
     */
    public function testConstantOutOfReach()
    {
        throw new \Exception('«from afar¦Faraway::TEXT»', 9);
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessage Nowhere::TEXT
     */
    public function testTextThatLooksLikeAConstant()
    {
        throw new \Exception('«Nowhere::TEXT¦other»');
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionCode SHOP_LIMIT
     */
    public function testGlobalConstant()
    {
        throw new \Exception('', «77¦0»);
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionCode E_USER_ERROR
     */
    public function testConstantOfPhp()
    {
        throw new \Exception('', «256¦0»);
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessage "It's" $a {$b} \n \\ \' @c	é 日本 \
     */
    public function testAnyTextSurvives()
    {
        throw new \Exception('"It\'s" $a {$b} \n «\\\\¦\\» \\\' @c	é 日本 \\');
    }

    /**
     * @test
     * @expectedException \LogicException
     * @dataProvider numbers
     */
    public function marked_with_data($number)
    {
        throw new \LogicException($number);
    }

    public function numbers()
    {
        return [[1], 'two' => [2]];
    }

    /**
     * @expectedException \LogicException
     * @expectedExceptionMessage kept
     */
    public function testTheBodyWinsPerSlot()
    {
        $this->expectException(\RuntimeException::class);
        throw new \RuntimeException('«kept¦lost»');
    }

    /** @expectedException \LogicException */
    public function testEmptyBodyFails() {}

    /* @expectedException \LogicException */
    public function testPlainCommentFails()
    {
        throw new \LogicException();
    }

    /** @expectedException \RuntimeException */
    /** @expectedException \LogicException */
    public function testShadowedBlockStaysDead()
    {
        throw new «\LogicException¦\RuntimeException»();
    }

    /** @expectedExceptionMessage alone */
    public function testMessageWithoutAClassFails()
    {
        throw new \Exception('alone');
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionMessage cracked
     * @expectedExceptionMessageRegExp /^never$/
     */
    public function testPatternBesideMessageChanges()
    {
        throw new \Exception('cracked');
    }

    /**
     * @expectedException \Exception 
     * @expectedExceptionMessage never
     */
    public function testBlankAfterClassChanges()
    {
        throw new \Exception('cracked');
    }

    /**
     * @expectedException \Exception the ring is cracked
     */
    public function testSentenceFailsThenChanges()
    {
        throw new \Exception('the ring is cracked');
    }

    /**
     * @expectedException \Exception ring cracked
     */
    public function testTwoWordsFailsThenChanges()
    {
        throw new \Exception('ring cracked');
    }

    /**
     * @expectedException \Exception
     * @expectedExceptionCode \Shop\Declined::CODE
     */
    public function testNumberConstantFailsThenChanges()
    {
        throw new \Exception('', 402);
    }

    public function testOldPatternCall()
    {
        $this->expectException(\Exception::class);
        $this->expectExceptionMessageRegExp('/^a/');
        throw new \Exception('«a¦b»');
    }
}
