<?php

use PHPUnit\Framework\MockObject\MockObject;
use PHPUnit\Framework\TestCase;

class LocalTest extends TestCase
{
    public function testFactory()
    {
        $this->assertSame(12, $this->newClock()->now());
    }

    private function newClock(): MockObject
    {
        /** @var Clock|MockObject $clock */
        $clock = $this->createConfiguredMock(Clock::class, ['now' => 12]);

        return $clock;
    }

    public function testBuilders()
    {
        $built = $this->getMockBuilder(Mailer::class)
            ->disableOriginalConstructor()
            ->getMock();
        $ledger = $this->getMockBuilder(Ledger::class)->setConstructorArgs(['ann'])->setMethods(['total'])->getMock();
        $ledger->method('total')->willReturn(3);
        $this->assertNull($built->send('a'));
        $this->assertSame('ann3', $ledger->report());
    }

    public function testCloneStillRuns()
    {
        $ledger = $this->getMockBuilder(Ledger::class)->disableOriginalConstructor()->getMock();
        $this->assertSame(1, (clone $ledger)->clones);
    }

    public function testPartial()
    {
        $this->assertSame('', $this->createPartialMock(Ledger::class, ['total'])->total() . '');
    }

    public function testTakenBackFromTheSubject()
    {
        $office = new Office($this->createMock(Mailer::class));
        $office->mailer->expects($this->once())->method('send');
        «$office->mailer->send('a');¦»
    }

    public function testExpectedByAnotherClass()
    {
        $mailer = $this->createMock(Mailer::class);
        $checks = new MailerChecks($this->once());
        $checks->arm($mailer);
        «$mailer->send('a');¦»
    }

    public function testExpectedInClosure()
    {
        $mailers = [$this->createMock(Mailer::class)];
        array_map(fn ($mailer) => $mailer->expects($this->once())->method('send'), $mailers);
        «$mailers[0]->send('a');¦»
    }

    public function testCheckedForItsType()
    {
        $this->assertInstanceOf(MockObject::class, $this->createMock(Clock::class));
    }

    public function testMakes()
    {
        $this->assertTrue(true);

        return $this->createMock(Mailer::class);
    }

    /** @depends testMakes */
    public function testTakes($mailer)
    {
        $mailer->expects($this->never())->method('send');
        «¦$mailer->send('a');»
        $this->assertTrue(true);
    }
}
