<?php

class Wiring
{
    public function setErrorHandler($handler)
    {
        set_error_handler($handler);
    }

    public function getErrorReportingLevel()
    {
        return error_reporting();
    }
}

class Siren
{
    public $isOn = false;

    /** @var Wiring */
    private $wiring;

    private $isRegistered = false;

    public function register()
    {
        if (!$this->isRegistered) {
            $this->wiring = new Wiring();
            $this->wiring->setErrorHandler(fn ($level) => $this->isOn = (bool) ($level & $this->wiring->getErrorReportingLevel()));
            $this->isRegistered = true;
        }
    }
}
