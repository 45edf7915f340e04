<?php

require __DIR__ . '/../vendor/autoload.php';

class_alias('PHPUnit\Framework\TestCase', 'BaseCase');
