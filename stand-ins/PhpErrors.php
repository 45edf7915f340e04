<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\Attributes\After;
use PHPUnit\Framework\Attributes\PostCondition;

trait PhpErrors
{
    /** @var int[] The error_reporting() level from before each handler that this test has installed. */
    protected $levelsBeforePhpErrorHandlers = [];

    /** @var string|null What the test expects PHP to raise, until it has. */
    protected $awaitedPhpError;

    protected function expectPhpWarning(): void
    {
        $this->awaitPhpError('warning', \E_WARNING | \E_USER_WARNING);
    }

    protected function expectPhpNotice(): void
    {
        $this->awaitPhpError('notice', \E_NOTICE | \E_USER_NOTICE);
    }

    protected function expectPhpDeprecation(): void
    {
        $this->awaitPhpError('deprecation', \E_DEPRECATED | \E_USER_DEPRECATED);
    }

    /** Any error, warning or notice will do, and so will a thrown \Error. */
    protected function expectPhpError(): void
    {
        $this->expectException(\Error::class);
        $this->throwPhpErrors(\E_ALL & ~\E_DEPRECATED & ~\E_USER_DEPRECATED, function (): void {
            $this->expectException(\ErrorException::class);
        });
    }

    /** Also takes the names of the classes that PHPUnit used to make of PHP's errors. */
    protected function expectExceptionOrPhpError(string $class): void
    {
        switch (strtr(ltrim($class, '\\'), '_', '\\')) {
            case 'PHPUnit\Framework\Error\Warning':
                $this->expectPhpWarning();
                break;
            case 'PHPUnit\Framework\Error\Notice':
                $this->expectPhpNotice();
                break;
            case 'PHPUnit\Framework\Error\Deprecated':
                $this->expectPhpDeprecation();
                break;
            case 'PHPUnit\Framework\Error':
            case 'PHPUnit\Framework\Error\Error':
                $this->expectPhpError();
                break;
            default:
                $this->expectException($class);
        }
    }

    protected function awaitPhpError(string $name, int $levels): void
    {
        $this->awaitedPhpError = $name;
        $this->throwPhpErrors($levels, function (): void {
            $this->awaitedPhpError = null;
            $this->expectException(\ErrorException::class);
        });
    }

    #[PostCondition]
    protected function assertAwaitedPhpErrorWasRaised(): void
    {
        if ($this->awaitedPhpError !== null) {
            $this->fail("Failed asserting that a PHP {$this->awaitedPhpError} is raised.");
        }
    }

    /**
     * For the rest of the test, errors of these levels are thrown as \ErrorException unless they are silenced.
     * Any other error, warning or notice fails the test.
     */
    protected function throwPhpErrors(
        int $levels = \E_ALL & ~\E_DEPRECATED & ~\E_USER_DEPRECATED,
        ?\Closure $beforeThrowing = null
    ): void {
        $handled = $levels | (\E_ALL & ~\E_DEPRECATED & ~\E_USER_DEPRECATED);
        $this->levelsBeforePhpErrorHandlers[] = $before = error_reporting();
        // During a test PHPUnit reports only these, which would make every warning look silenced.
        $fatal = \E_ERROR | \E_PARSE | \E_CORE_ERROR | \E_CORE_WARNING | \E_COMPILE_ERROR | \E_COMPILE_WARNING;
        if ($before === $fatal) {
            error_reporting($handled);
        }

        $previous = set_error_handler(
            function (int $level, string $message, string $file, int $line) use (
                $levels,
                $handled,
                $beforeThrowing,
                &$previous
            ) {
                if (!($level & $handled)) {
                    return $previous ? $previous($level, $message, $file, $line) : false;
                }
                if (!($level & error_reporting())) {
                    return false;
                }
                if (!($level & $levels)) {
                    $this->fail("Unexpected PHP error of level {$level} at {$file}:{$line}: {$message}");
                }
                if ($beforeThrowing) {
                    $beforeThrowing();
                }

                throw new \ErrorException($message, $level, $level, $file, $line);
            }
        );
    }

    #[After]
    protected function stopThrowingPhpErrors(): void
    {
        while ($this->levelsBeforePhpErrorHandlers) {
            restore_error_handler();
            error_reporting(array_pop($this->levelsBeforePhpErrorHandlers));
        }
    }
}
