<?php

function ignoreSqueaks($level, $message, $file, $line)
{
    if ($message === 'squeak') {
        return true;
    }

    return \PHPUnit_Util_ErrorHandler::handleError($level, $message, $file, $line);
}

set_error_handler('ignoreSqueaks');
