<?php

require __DIR__ . '/IsolatedCase.php';
