<?php

require_once __DIR__ . '/Base.php';
