<?php

namespace Testshift\StandIns;

trait GeneratedTypes
{
    /** Declares an empty class if there is no type of this name, as mock builders used to. */
    protected static function declaredIfMissing(string $type): string
    {
        $isName = preg_match('/^\\\\?(?:([\w\\\\]+)\\\\)?(\w+)$/D', $type, $parts);
        if ($isName && !class_exists($type) && !interface_exists($type)) {
            eval("namespace {$parts[1]} { #[\\AllowDynamicProperties] class {$parts[2]} {} }");
        }

        return $type;
    }

    /** The name of a class that only uses a trait. It is abstract if the trait has abstract methods. */
    protected static function classUsingTrait(string $trait): string
    {
        $reflection = new \ReflectionClass($trait);
        $class = 'Trait_' . strtr($reflection->name, '\\', '_');
        if (!class_exists($class, false)) {
            $modifier = $reflection->getMethods(\ReflectionMethod::IS_ABSTRACT) ? 'abstract' : '';
            eval("{$modifier} class {$class} { use \\{$reflection->name}; }");
        }

        return $class;
    }
}
