<?php

class StrictTest extends MailCase
{
    public function testExpectsTheInheritedMock()
    {
        $this->shared->expects($this->once())->method('send');
        «$this->shared->send('a');¦»
    }
}
