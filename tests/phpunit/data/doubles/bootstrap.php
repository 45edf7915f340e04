<?php

namespace Mail;

interface Transport
{
    public function send($to, $body = null);
    public function count(): int;
}

class Mailer
{
    public function open() { return 'opened'; }
    public function close() { return 'closed'; }
}

abstract class Template
{
    public $name;

    public function __construct($name = 'plain') { $this->name = $name; }
    abstract protected function body();
    public function render() { return '<' . $this->body() . '>'; }
}

interface Socket
{
    public function close(): void;
}
