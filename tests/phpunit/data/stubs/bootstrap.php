<?php

use PHPUnit\Framework\TestCase;

interface Clock
{
    public function now();
}

interface Mailer
{
    public function send($to);
}

class Ledger
{
    public $clones = 0;

    public function __construct(public $owner = 'nobody')
    {
    }

    public function __clone()
    {
        ++$this->clones;
    }

    public function total()
    {
        return 0;
    }

    public function report()
    {
        return $this->owner . $this->total();
    }
}

class Office
{
    public function __construct(public Mailer $mailer)
    {
    }
}

class MailerChecks
{
    public function __construct(private $count)
    {
    }

    public function arm($mailer)
    {
        $mailer->expects($this->count)->method('send');
    }
}

abstract class MailCase extends TestCase
{
    protected $shared;

    protected function setUp(): void
    {
        $this->shared = $this->createMock(Mailer::class);
    }
}
