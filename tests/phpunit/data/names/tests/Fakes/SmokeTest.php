<?php

namespace Orchard\Tests\Fakes;

class SmokeTest
{
}
