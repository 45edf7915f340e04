<?php

namespace Orchard\Tests\Fakes;

class FrozenTest
{
}
