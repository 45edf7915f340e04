<?php

use PHPUnit\Util\ErrorHandler;

set_error_handler(function ($level, $message, $file, $line, $context = []) {
    if ($level === E_USER_DEPRECATED) {
        return true;
    }

    return ErrorHandler::handleError($level, $message, $file, $line, $context);
});

set_error_handler(function ($level, $message, $file, $line) {
    return App\ErrorHandler::handleError($level, $message, $file, $line);
});
