<?php

namespace Blog;

use PHPUnit\Framework\TestCase;

class ContainsTest extends TestCase
{
    private $post;

    protected function setUp()
    {
        $this->post = new Post();
    }

    public function testLiteral()
    {
        $this->assertContains('«ell¦x»', 'hello');
    }

    public function testNegated()
    {
        $this->assertNotContains('«x¦ell»', 'he' . 'llo', 'a message');
    }

    public function testIgnoringCase()
    {
        self::assertContains('«ELL¦X»', (string) 'hello', '', true);
    }

    public function testNegatedIgnoringCase()
    {
        static::assertNotContains('«X¦ELL»', strtolower('hello'), 'a message', true);
    }

    public function testLocalAssignment()
    {
        $page = $this->post->render();
        $this->assertContains('«h1¦h2»', $page);
    }

    public function testDocumentedType()
    {
        $this->assertContains('«world¦moon»', (new Post())->slug());
    }

    public function testConstant()
    {
        $this->assertContains('«ell¦x»', Post::TITLE);
    }

    public function testMethodOfPhp()
    {
        try {
            throw new \LogicException('cracked');
        } catch (\LogicException $e) {
            $this->assertContains('«crack¦x»', $e->getMessage());
        }
    }

    public function testArraysStayLoose()
    {
        $this->assertContains('«1¦3»', $this->post->ids());
    }

    public function testNegatedArraysStayLoose()
    {
        $this->assertNotContains('«3¦1»', [1, 2]);
    }

    public function testObjectsStayIdentical()
    {
        $post = new Post();
        $this->assertContains(«$post¦new Post()», [$post]);
    }

    public function testObjectsByEquality()
    {
        $this->assertContains(new «Post¦\stdClass»(), [new Post()], '', false, false);
    }

    public function testScalarsByIdentity()
    {
        $this->assertContains(«1¦'1'», [1], '', false, true, true);
    }

    public function testUnknownHaystackChanges()
    {
        $this->assertContains('Hello', $this->post->mystery());
    }
}
