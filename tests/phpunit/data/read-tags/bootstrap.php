<?php

require __DIR__ . '/StoreCase.php';
