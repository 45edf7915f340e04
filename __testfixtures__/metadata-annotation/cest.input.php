<?php

class LoginCest
{
    /** @group login */
    public function logsIn(Tester $I) {}
}
