<?php

namespace Orchard;

use PHPUnit\Framework\TestCase;

/** Other packages extend this. */
abstract class CrateTest extends TestCase
{
}
