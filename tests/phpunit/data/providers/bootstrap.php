<?php

require __DIR__ . '/HiveCase.php';
require __DIR__ . '/Meadow.php';
