<?php

require_once dirname((new ReflectionClass(PHPUnit\Framework\Assert::class))->getFileName()) . '/Assert/Functions.php';
