<?php

// Prints PHP's own classes as JSON, in the form that src/php/builtin-classes.ts reads.

function letters(array $flags): string
{
    return implode('', array_keys(array_filter($flags)));
}

function describeMethod(ReflectionMethod $method): string
{
    $hasDefaults = array_filter($method->getParameters(), fn ($parameter) => $parameter->isDefaultValueAvailable());
    $flags = letters([
        'a' => $method->isAbstract(),
        'd' => $hasDefaults,
        'f' => $method->isFinal(),
        'i' => $method->isPrivate(),
        'o' => $method->isProtected(),
        's' => $method->isStatic(),
    ]);
    $returns = $method->getReturnType() ?? $method->getTentativeReturnType();

    return rtrim("{$method->name}:{$method->getNumberOfParameters()}{$flags}:{$returns}", ':');
}

$classes = [];
foreach ([...get_declared_classes(), ...get_declared_interfaces()] as $name) {
    $class = new ReflectionClass($name);
    if (!$class->isInternal()) {
        continue;
    }
    $kind = $class->isInterface() ? 'interface' : ($class->isFinal() ? 'final' : ($class->isAbstract() ? 'abstract' : 'class'));
    $own = array_filter($class->getMethods(), fn ($method) => $method->class === $class->name);
    $classes[strtolower($class->name)] = [
        'head' => [$kind, ...array_values(class_parents($name)), ...$class->getInterfaceNames()],
        'methods' => array_values(array_map('describeMethod', $own)),
    ];
}
echo json_encode($classes);
