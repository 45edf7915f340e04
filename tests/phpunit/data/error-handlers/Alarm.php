<?php

class Alarm
{
    public $notes = [];

    public function register()
    {
        set_error_handler([$this, 'handle']);
    }

    public function handle($level, $text)
    {
        if (!(error_reporting() & $level)) {
            return false;
        }
        $this->notes[] = $text;

        return true;
    }
}
