<?php

require __DIR__ . '/StoreCase.php';
require __DIR__ . '/CellarCase.php';
