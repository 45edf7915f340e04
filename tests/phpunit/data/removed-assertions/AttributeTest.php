<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;

class AttributeTest extends TestCase
{
    public function testPublic()
    {
        $jar = new Jar();
        $this->assertAttributeSame('«tin¦cork»', 'lid', $jar);
    }

    public function testPrivateOfParent()
    {
        self::assertAttributeEquals(«'3'¦4», 'size', new Jar(), 'why');
    }

    public function testStatic()
    {
        static::assertAttributeNotSame(«2¦1», 'made', Jar::class);
    }

    public function testDelta()
    {
        $this->assertAttributeEquals(«0.3¦0.4», 'weight', new Jar(), '', 0.01);
    }

    public function testEmpty()
    {
        $this->assertAttributeEmpty('«dents¦fruit»', new Jar(), 'why');
    }

    public function testCount()
    {
        $this->assertAttributeCount(«2¦3», 'fruit', new Jar());
    }

    public function testType()
    {
        $this->assertAttributeInternalType('«array¦int»', 'fruit', new Jar());
    }

    public function testContainsOnly()
    {
        $this->assertAttributeContainsOnly('«int¦string»', 'fruit', new Jar());
    }

    public function testContainsText()
    {
        $this->assertAttributeContains('«JAM¦FIG»', 'label', new Jar(), '', true);
    }

    public function testContainsLoosely()
    {
        $this->assertAttributeNotContains('«3¦2»', 'fruit', new Jar());
    }

    public function testGreater()
    {
        $this->assertAttributeGreaterThanOrEqual(«3¦4», 'size', new Jar());
    }

    public function testRead()
    {
        $this->assertSame(«3¦4», \PHPUnit\Framework\Assert::readAttribute(new Jar(), 'size'));
    }

    public function testReadFromObject()
    {
        $this->assertSame(«3¦4», $this->getObjectAttribute(new Jar(), 'size'));
    }

    public function testReadFromClass()
    {
        $this->assertSame(«1¦2», $this->getStaticAttribute(Jar::class, 'made'));
    }

    public function testMissingFails()
    {
        $this->assertAttributeNotSame(1, 'none', new Jar());
    }

    public function testConstraint()
    {
        $this->assertThat(new Jar(), $this->attributeEqualTo('size', «3¦4»));
    }

    public function testConstraintFails()
    {
        $this->assertThat(new Jar(), $this->attribute($this->identicalTo(4), 'size'));
    }

    public function testClassHas()
    {
        $this->assertClassHasAttribute('«fruit¦size»', Jar::class);
    }

    public function testClassLacks()
    {
        $this->assertClassNotHasAttribute('size', «Jar¦Nothing»::class, 'why');
    }

    public function testClassHasStatic()
    {
        $this->assertClassHasStaticAttribute('«made¦size»', Vessel::class);
    }

    public function testClassLacksStatic()
    {
        $this->assertClassNotHasStaticAttribute('«size¦made»', Vessel::class);
    }

    public function testClassConstraint()
    {
        $this->assertThat(Jar::class, $this->classHasAttribute('«lid¦none»'));
    }

    public function testObjectConstraint()
    {
        $this->assertThat(new Jar(), $this->objectHasAttribute('«lid¦none»'));
    }
}
