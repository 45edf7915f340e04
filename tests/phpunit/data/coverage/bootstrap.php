<?php

spl_autoload_register(function ($class) {
    $file = __DIR__ . '/src/' . substr($class, strlen('Bakery\\')) . '.php';
    if (is_file($file)) {
        require $file;
    }
});
