<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\Attributes\After;
use PHPUnit\Framework\Attributes\Before;

trait LeakedHandlers
{
    /** @var array<string, callable[]> By the function that sets them, outermost first. */
    protected $handlersBeforeTest = [];

    /** @var bool */
    protected $shouldRestoreHandlers = false;

    /** When the test is over, puts back the error and exception handlers that were there before it. */
    protected function restoreHandlersAfterTest(): void
    {
        $this->shouldRestoreHandlers = true;
    }

    #[Before]
    protected function rememberHandlersBeforeTest(): void
    {
        $this->handlersBeforeTest = self::replaceAllHandlers([]);
        self::replaceAllHandlers($this->handlersBeforeTest);
    }

    #[After]
    protected function restoreRememberedHandlers(): void
    {
        if ($this->shouldRestoreHandlers) {
            self::replaceAllHandlers($this->handlersBeforeTest);
        }
    }

    /** Returns those that it removed. PHP shows its stacks of handlers only to one who takes them apart. */
    protected static function replaceAllHandlers(array $handlers): array
    {
        $removed = [];
        foreach (['error', 'exception'] as $sort) {
            [$set, $restore] = ["set_{$sort}_handler", "restore_{$sort}_handler"];
            $removed[$set] = [];
            while ($handler = $set(null)) {
                array_unshift($removed[$set], $handler);
                $restore();
                $restore();
            }
            $restore();
            array_map($set, $handlers[$set] ?? []);
        }

        return $removed;
    }
}
