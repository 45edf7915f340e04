<?php

set_error_handler(function ($level, $message, $file, $line, $context = []) {
    if ($level === E_USER_DEPRECATED) {
        return true;
    }

    if (error_reporting() & $level && !($level & (\E_DEPRECATED | \E_USER_DEPRECATED))) {
        throw new \ErrorException($message, $level, $level, $file, $line);
    }

    return false;
});

set_error_handler(function ($level, $message, $file, $line) {
    return App\ErrorHandler::handleError($level, $message, $file, $line);
});
