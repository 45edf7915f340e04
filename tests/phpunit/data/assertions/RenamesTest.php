<?php

namespace Blog;

use PHPUnit\Framework\Assert;
use PHPUnit\Framework\ExpectationFailedException;
use PHPUnit\Framework\TestCase;
use PHPUnit\Framework\TestFailure;

class RenamesTest extends TestCase
{
    const MISSING = __DIR__ . '/missing';

    public function testDelta()
    {
        $this->assertEquals(1.0, «1.05¦1.5», 'a message', 0.1);
    }

    public function testNegatedDelta()
    {
        $this->assertNotEquals(1.0, «1.5¦1.05», '', 0.1);
    }

    public function testCanonicalize()
    {
        $this->assertEquals([1, 2], [2, «1¦3»], '', 0.0, 10, true);
    }

    public function testIgnoreCase()
    {
        $this->assertEquals('a', '«A¦B»', '', 0, 10, false, true);
    }

    public function testDepthHadNoEffect()
    {
        $this->assertEquals([[[1]]], [[[«1¦2»]]], '', 0, 1);
    }

    public function testCombinedOptionsChanges()
    {
        $this->assertEquals(['a', 'b'], ['B', 'A'], '', 0, 10, true, true);
    }

    public function testFileIgnoringCase()
    {
        $this->assertStringEqualsFile(__FILE__, «strtoupper¦strrev»(file_get_contents(__FILE__)), '', false, true);
    }

    public function testFilesIgnoringCase()
    {
        $this->assertFileEquals(__FILE__, «__FILE__¦__DIR__ . '/bootstrap.php'», '', false, true);
    }

    public function testInternalType()
    {
        $this->assertInternalType('integer', «1¦'1'», 'a message');
        $this->assertInternalType('boolean', true);
        $this->assertInternalType('double', 1.5);
        $this->assertInternalType(\PHPUnit\Framework\Constraint\IsType::TYPE_ARRAY, []);
    }

    public function testInternalTypeNull()
    {
        Assert::assertInternalType('null', «null¦0»);
    }

    public function testNotInternalType()
    {
        $this->assertNotInternalType('string', «1¦'1'»);
    }

    public function testIsType()
    {
        $this->assertThat(«1¦'1'», $this->isType('int'));
    }

    public function testContainsOnly()
    {
        $this->assertContainsOnly('int', [1, «2¦'2'»], true, 'a message');
    }

    public function testContainsOnlyAClass()
    {
        $this->assertContainsOnly(Post::class, [new «Post¦\stdClass»()]);
    }

    public function testNotContainsOnly()
    {
        $this->assertNotContainsOnly('string', ['a', «1¦'b'»]);
    }

    public function testRegExp()
    {
        $this->assertRegExp('/^a/', '«a¦b»');
    }

    public function testNotRegExp()
    {
        self::assertNotRegExp('/^a/', '«b¦a»');
    }

    public function testAsFunction()
    {
        \assertRegExp('/^a/', '«a¦b»');
    }

    public function testFileNotExists()
    {
        $this->assertFileNotExists(«self::MISSING¦__FILE__»);
    }

    public function testDirectoryNotExists()
    {
        $this->assertDirectoryNotExists(«self::MISSING¦__DIR__»);
    }

    public function testNotIsReadable()
    {
        $this->assertNotIsReadable(«self::MISSING¦__FILE__»);
    }

    public function testNotIsWritable()
    {
        $this->assertNotIsWritable(«self::MISSING¦__FILE__»);
    }

    public function testObjectHasAttribute()
    {
        $this->assertObjectHasAttribute('«title¦body»', new Post());
    }

    public function testObjectNotHasAttribute()
    {
        $this->assertObjectNotHasAttribute('«body¦title»', new Post());
    }

    /**
     * @testWith [1]
     */
    public function testName($one)
    {
        $this->assertSame('testName', $this->getName(«false¦true»));
        $this->assertSame('testName with data set #0', $this->getName());
    }

    public function testMovedMethod()
    {
        $text = TestFailure::exceptionToString(new ExpectationFailedException('«cracked¦whole»'));
        $this->assertSame("cracked\n", $text);
    }

    public function testFloatToleranceChanges()
    {
        $this->assertSame(0.3, 0.1 + 0.2);
    }

    public function testArraySubsetChanges()
    {
        $this->assertArraySubset(['a' => 1], ['a' => 1, 'b' => 2]);
    }

    public function testAttributeChanges()
    {
        $this->assertAttributeSame('Hello world', 'title', new Post());
    }

    public function testClassHasAttributeChanges()
    {
        $this->assertClassHasAttribute('title', Post::class);
    }

    public function testRemovedClassChanges()
    {
        $this->assertCount(0, new \PHPUnit\Framework\TestResult());
    }

    /** @expectedException \PHPUnit\Framework\Error\Warning */
    public function testPhpWarningChanges()
    {
        trigger_error('careful', E_USER_WARNING);
    }
}
