<?php

use PHPUnit\Framework\TestCase;

abstract class CartTest extends TestCase
{
}
