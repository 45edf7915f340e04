<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\Attributes\After;
use PHPUnit\Framework\Attributes\PostCondition;

trait Environment
{
    private array $iniValuesToRestore = [];

    private array $localesToRestore = [];

    private ?\Closure $pendingOutputCallback = null;

    /** Sets a value of php.ini until the test ends. */
    protected function setIniForTest(string $name, $value): void
    {
        $previous = ini_set($name, (string) $value);
        if ($previous === false) {
            throw new \RuntimeException("PHP refuses to set {$name} to \"{$value}\".");
        }
        $this->iniValuesToRestore[$name] ??= $previous;
    }

    #[After]
    protected function restoreIniValuesAfterTest(): void
    {
        foreach ($this->iniValuesToRestore as $name => $value) {
            ini_set($name, $value);
        }
        $this->iniValuesToRestore = [];
    }

    /** Sets the first of these locales that the system has, until the test ends. */
    protected function setLocaleForTest(int $category, ...$locales): void
    {
        $this->localesToRestore[$category] ??= setlocale($category, '0');
        if (setlocale($category, ...$locales) === false) {
            throw new \RuntimeException('This system has none of the locales ' . json_encode($locales) . '.');
        }
    }

    #[After]
    protected function restoreLocalesAfterTest(): void
    {
        foreach (array_reverse($this->localesToRestore, true) as $category => $locale) {
            setlocale($category, $locale);
        }
        $this->localesToRestore = [];
    }

    /** What the test prints is replaced by what the callback makes of it, before PHPUnit checks it. */
    protected function setOutputCallback(callable $callback): void
    {
        $this->pendingOutputCallback = \Closure::fromCallable($callback);
    }

    #[PostCondition]
    #[After]
    protected function applyOutputCallback(): void
    {
        $callback = $this->pendingOutputCallback;
        $this->pendingOutputCallback = null;
        if ($callback) {
            $output = ob_get_contents();
            ob_clean();
            echo $callback($output);
        }
    }
}
