<?php

class Timer implements PHPUnit\Framework\TestListener
{
}
