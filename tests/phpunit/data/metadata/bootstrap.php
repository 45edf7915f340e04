<?php

require __DIR__ . '/Support.php';
