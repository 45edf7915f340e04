<?php

use PHPUnit\Framework\MockObject\MockObject;
use PHPUnit\Framework\TestCase;

class OfficeTest extends TestCase
{
    /** @var Clock&MockObject */
    private MockObject $clock;
    private MockObject $mailer;

    protected function setUp(): void
    {
        $this->clock = $this->createMock(Clock::class);
        $this->clock->expects($this->any())->method('now')->willReturn(12);
        $this->mailer = $this->createMock(Mailer::class);
    }

    public function testSends()
    {
        $this->mailer->expects($this->once())->method('send');
        «$this->mailer->send($this->clock->now());¦»
    }

    public function testLeavesTheMailerAlone()
    {
        $this->assertSame(12, $this->clock->now());
    }

    /**
     * @testWith [true]
     *           [false]
     */
    public function testEitherBranch($isDue)
    {
        if ($isDue) {
            $this->mailer->expects($this->once())->method('send');
            «$this->mailer->send('a');¦»
        } else {
            $this->mailer->expects($this->never())->method('send');
        }
    }

    /**
     * @testWith [true]
     *           [false]
     */
    public function testOneBranch($isDue)
    {
        if ($isDue) {
            $this->mailer->expects($this->once())->method('send');
            «$this->mailer->send('a');¦»
        }
        $this->assertTrue(true);
    }
}
