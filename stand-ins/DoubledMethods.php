<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\MockObject\MockBuilder;

trait DoubledMethods
{
    /** The names of the methods that a class or interface leaves to its subclasses. */
    protected static function abstractMethodsOf(string $type): array
    {
        return array_column((new \ReflectionClass($type))->getMethods(\ReflectionMethod::IS_ABSTRACT), 'name');
    }

    /** Whether a double replaces a method. Configuring any other is an error. */
    protected static function isDoubled(object $double, string $method): bool
    {
        return method_exists($double, $method) && (new \ReflectionMethod($double, $method))->class === get_class($double);
    }

    /** Stands in for setMethods(): the methods need not exist, null doubles none, and an empty list doubles all. */
    protected static function withMethods(MockBuilder $builder, ?array $methods): MockBuilder
    {
        // A builder has no public way left to take a method that the class lacks.
        (function () use ($methods): void {
            $this->methods = $methods === null ? [] : array_merge($this->methods, $methods);
            $this->emptyMethodsArray = $methods === null;
        })->call($builder);

        return $builder;
    }

    /** Makes getMock() double the abstract methods and those listed so far, as getMockForAbstractClass() did. */
    protected static function withAbstractMethods(MockBuilder $builder): MockBuilder
    {
        [$type, $listed] = (fn (): array => [$this->type, $this->methods])->call($builder);
        $unlisted = array_diff(self::abstractMethodsOf($type), $listed);

        return self::withMethods($builder, $listed || $unlisted ? $unlisted : null);
    }
}
