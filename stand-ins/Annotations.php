<?php

namespace Testshift\StandIns;

use ReflectionClass;

trait Annotations
{
    /** The tags of the running test and of its class. */
    protected function getAnnotations(): array
    {
        return self::parseTestMethodAnnotations(static::class, $this->name());
    }

    /** The values of each tag in the doc comments of a class and of one of its methods. */
    protected static function parseTestMethodAnnotations(string $className, ?string $methodName = null): array
    {
        $tagsOf = static function ($declaration): array {
            $text = substr((string) $declaration->getDocComment(), 3, -2);
            preg_match_all('/@([A-Za-z_-]+)(?:[ \t]+(.*?))?[ \t]*\r?$/m', (string) $text, $matches, PREG_SET_ORDER);
            $tags = [];
            foreach ($matches as $match) {
                $tags[$match[1]][] = $match[2] ?? '';
            }

            return $tags;
        };
        $class = new ReflectionClass($className);
        $hasMethod = $methodName !== null && $class->hasMethod($methodName);

        return [
            'method' => $hasMethod ? $tagsOf($class->getMethod($methodName)) : null,
            'class' => array_merge([], ...array_map($tagsOf, [...array_values($class->getTraits()), $class])),
        ];
    }
}
