<?php

class Valve
{
    public static function open(callable $action)
    {
        set_error_handler(function ($level, $message) {
            if (error_reporting() & $level) {
                throw new ErrorException($message);
            }
        });
        try {
            return $action();
        } finally {
            restore_error_handler();
        }
    }
}
