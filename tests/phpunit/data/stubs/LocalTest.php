<?php

use PHPUnit\Framework\MockObject\MockObject;
use PHPUnit\Framework\TestCase;

class LocalTest extends TestCase
{
    private $late;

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

    public function testSkippedPosition()
    {
        [, , $third] = $this->threeMailers();
        $third->expects($this->once())->method('send');
        «$third->send('a');¦»
    }

    public function testSpreadIntoHelper()
    {
        $this->expectTheFirst(...$this->threeMailers());
    }

    private function threeMailers()
    {
        return [$this->createMock(Mailer::class), $this->createMock(Mailer::class), $this->createMock(Mailer::class)];
    }

    private function expectTheFirst($first)
    {
        $first->expects($this->never())->method('send');
    }

    public function testFlagOfHelper()
    {
        «$this->newMailer(true)->send('a');¦$this->newMailer(true);»
    }

    public function testFlagOfHelperLeftOut()
    {
        $this->assertNull($this->newMailer()->send('a'));
    }

    private function newMailer($isExpected = false)
    {
        $mailer = $this->createMock(Mailer::class);
        if ($isExpected) {
            $mailer->expects($this->once())->method('send');
        }

        return $mailer;
    }

    public function testExpectedInCallback()
    {
        $this->late = $this->createMock(Mailer::class);
        call_user_func([$this, 'expectLate']);
        «$this->late->send('a');¦»
    }

    public function expectLate()
    {
        $this->late->expects($this->once())->method('send');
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
