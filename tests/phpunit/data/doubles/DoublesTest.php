<?php

namespace Mail;

use PHPUnit\Framework\TestCase;

class DoublesTest extends TestCase
{
    private $socket;

    public function testSetMethods()
    {
        $mailer = $this->getMockBuilder(Mailer::class)->setMethods(['«open¦close»'])->getMock();
        $this->assertSame([null, 'closed'], [$mailer->open(), $mailer->close()]);
    }

    public function testSetMethodsNullDoublesNothing()
    {
        $mailer = $this->getMockBuilder(Mailer::class)->setMethods(«null¦[]»)->getMock();
        $this->assertSame('opened', $mailer->open());
    }

    public function testSetMethodsEmptyDoublesEverything()
    {
        $builder = $this->getMockBuilder(Mailer::class);
        $builder->setMethods(«[]¦null»);
        $this->assertNull($builder->getMock()->open());
    }

    public function testReturnValue()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->any())->method('count')->will($this->returnValue(«1¦2»));
        $this->assertSame(1, $transport->count());
    }

    public function testReturnValueMap()
    {
        $transport = $this->createMock(Transport::class);
        $transport->method('send')->will($this->returnValueMap([['a', 'b', «1¦2»]]));
        $this->assertSame(1, $transport->send('a', 'b'));
    }

    public function testReturnArgument()
    {
        $transport = $this->createMock(Transport::class);
        $transport->method('send')->will(self::returnArgument(«1¦0»));
        $this->assertSame('b', $transport->send('a', 'b'));
    }

    public function testReturnCallback()
    {
        $transport = $this->createMock(Transport::class);
        $transport->method('send')->will($this->returnCallback(function ($to) {
            return «strtoupper¦strtolower»($to);
        }));
        $this->assertSame('A', $transport->send('a'));
    }

    public function testReturnSelf()
    {
        $transport = $this->createMock(Transport::class);
        $transport->method('send')->will($this->returnSelf());
        $this->assertSame(«$transport¦null», $transport->send('a'));
    }

    public function testConsecutiveValues()
    {
        $transport = $this->createMock(Transport::class);
        $transport->method('send')->will($this->onConsecutiveCalls(1, $this->returnValue(«2¦3»)));
        $this->assertSame([1, 2], [$transport->send('a'), $transport->send('a')]);
    }

    public function testValueForAVoidMethod()
    {
        $this->socket = $this->createMock(Socket::class);
        $this->socket->expects($this->once())->method('close')->will($this->returnValue(true));
        «$this->socket->close();¦»
    }

    public function testRunningOutOfValuesGaveNull()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->exactly(2))->method('send')->will($this->onConsecutiveCalls(1));
        $this->assertSame([1, «null¦1»], [$transport->send('a'), $transport->send('a')]);
    }

    public function testRunningOutWithTheShortcut()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->exactly(2))->method('send')->willReturnOnConsecutiveCalls(1);
        $this->assertSame([1, «null¦1»], [$transport->send('a'), $transport->send('a')]);
    }

    public function testAbstractClass()
    {
        $template = $this->getMockForAbstractClass(Template::class, ['fancy']);
        $this->assertSame(['<>', '«fancy¦plain»'], [$template->render(), $template->name]);
    }

    public function testAbstractClassOnABuilder()
    {
        $template = $this->getMockBuilder(Template::class)->disableOriginalConstructor()->getMockForAbstractClass();
        $template->expects($this->once())->method('body')->willReturn('«a¦b»');
        $this->assertSame('<a>', $template->render());
    }

    public function testConsecutiveKeepsOrder()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->exactly(2))->method('send')->withConsecutive(['a', 1], ['b', 2]);
        $transport->send(«'a', 1¦'b', 2»);
        $transport->send(«'b', 2¦'a', 1»);
    }

    public function testConsecutiveChecksTheLastCall()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->exactly(2))->method('send')->withConsecutive(['a'], ['b']);
        $transport->send('a');
        $transport->send('«b¦a»');
    }

    public function testConsecutiveKeepsConstraintsAndLooseness()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->exactly(2))
            ->method('send')
            ->withConsecutive(
                [$this->stringStartsWith('a'), '1'],
                [$this->anything(), $this->identicalTo(2)]
            )
            ->willReturnOnConsecutiveCalls('x', 'y');
        $this->assertSame(['x', 'y'], [$transport->send('ab', 1), $transport->send(null, «2¦'2'»)]);
    }

    public function testConsecutiveAllowsSurplusCalls()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->atLeastOnce())->method('send')->withConsecutive(['a'], ['b', 2]);
        $transport->send('a', 'unchecked');
        $transport->send('b', «2¦3»);
        $transport->send('anything');
    }

    public function testConsecutiveAllowsUnusedSets()
    {
        $sets = [['a'], ['b']];
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->once())->method('send')->withConsecutive(...$sets);
        $transport->send('«a¦b»');
    }

    public function testConsecutiveOnTwoDoubles()
    {
        foreach (['a', 'b'] as $first) {
            $transport = $this->createMock(Transport::class);
            $transport->expects($this->exactly(2))->method('send')->withConsecutive([$first], ['c']);
            $transport->send(«$first¦'a'»);
            $transport->send('c');
        }
    }

    public function testConsecutiveMismatchThatTheCodeCatches()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->exactly(2))->method('send')->withConsecutive(['a'], ['b']);
        foreach (['«a¦x»', 'b'] as $to) {
            try {
                $transport->send($to);
            } catch (\Exception $e) {
            }
        }
    }

    public function testAtCountsAllMethods()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->at(0))->method('send')->with('a')->willReturn('x');
        $transport->expects($this->at(1))->method('count')->willReturn(5);
        $transport->expects($this->at(2))->method('send')->willReturn('y');
        $this->assertSame(['x', 5, 'y'], [$transport->send('«a¦b»'), $transport->count(), $transport->send('b')]);
    }

    public function testAtWithArgumentsTwiceChanges()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->at(0))->method('send')->with('a');
        $transport->expects($this->at(1))->method('send')->with('b');
        array_map([$transport, 'send'], ['a', '«b¦a»']);
    }

    public function testAtNeedsItsCall()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->at(0))->method('send');
        $transport->expects($this->at(1))->method('send');
        $transport->send('a');
        «$transport->send('b');¦»
    }

    public function testAtWithAGapChanges()
    {
        $transport = $this->createMock(Transport::class);
        $transport->expects($this->at(0))->method('send');
        $transport->expects($this->at(2))->method('send');
        array_map([$transport, 'send'], ['a', 'b', 'c']);
    }

    public function testExpectationOnAStub()
    {
        $transport = $this->createStub(Transport::class);
        $transport->expects($this->once())->method('send');
        «$transport->send('a');¦»
    }
}
