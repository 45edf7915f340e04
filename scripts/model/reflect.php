<?php
// php reflect.php <vendor folder>: prints the names and signatures that the PHPUnit in there offers, as JSON.

$vendor = realpath($argv[1]);
require "$vendor/autoload.php";

const RUN_TIME_WARNING = '/TriggeredPhpunitDeprecation|->(create|add)Warning\(|::createWarning\(|warnings\[\] =/';

function flags(array $flags): string
{
    return implode('', array_map(fn ($flag) => "$flag ", array_keys(array_filter($flags))));
}

function hasTag(Reflector $subject, string $tag): bool
{
    $comment = $subject->getDocComment() ?: '';

    return preg_match("/^[\\s\\/*]*@$tag\\b/m", $comment) === 1;
}

function visibility(Reflector $member): string
{
    return $member->isPublic() ? '' : ($member->isProtected() ? 'protected ' : 'private ');
}

/** PHP versions differ in how they print `self`, so it is always spelled out. */
function typeName(?ReflectionType $type, ReflectionFunctionAbstract $function): string
{
    if ($type === null) {
        return '';
    }
    $name = $type instanceof ReflectionNamedType ? $type->getName() : (string) $type;
    $isNullable = $type instanceof ReflectionNamedType && $type->allowsNull() && !in_array($name, ['mixed', 'null']);
    $owner = $function instanceof ReflectionMethod ? $function->class : '';

    return ($isNullable ? '?' : '') . preg_replace_callback('/\bself\b/', fn () => $owner, $name);
}

/** A text is no part of a signature, and an object has no literal: both are `?`. */
function defaultValue(ReflectionParameter $parameter): string
{
    $value = $parameter->getDefaultValue();
    if ($value === []) {
        return '[]';
    }
    $isPlain = $value === '' || $value === null || is_bool($value) || is_int($value) || is_float($value);

    return $isPlain ? strtolower(var_export($value, true)) : '?';
}

function parameter(ReflectionParameter $parameter): string
{
    $type = typeName($parameter->getType(), $parameter->getDeclaringFunction());
    $marks = ($parameter->isPassedByReference() ? '&' : '') . ($parameter->isVariadic() ? '...' : '');
    $default = $parameter->isOptional() && !$parameter->isVariadic() ? '=' . defaultValue($parameter) : '';

    return ltrim("$type $marks\${$parameter->name}$default");
}

function warnsWhenCalled(ReflectionFunctionAbstract $function): bool
{
    $start = $function->getStartLine() - 1;
    $lines = array_slice(file($function->getFileName()), $start, $function->getEndLine() - $start);

    return preg_match(RUN_TIME_WARNING, implode('', $lines)) === 1;
}

function signature(ReflectionFunctionAbstract $function): string
{
    $isDeprecated = hasTag($function, 'deprecated');
    $returned = typeName($function->getReturnType(), $function);

    return flags([
        'internal' => hasTag($function, 'internal'),
        'deprecated' => $isDeprecated,
        'warns' => $isDeprecated && warnsWhenCalled($function),
    ])
        . $function->getShortName()
        . '(' . implode(',', array_map('parameter', $function->getParameters())) . ')'
        . ($returned === '' ? '' : ":$returned");
}

/** `A`, `B` and so on, after a keyword. */
function clause(string $keyword, array $names): string
{
    sort($names);

    return $names === [] ? '' : " $keyword " . implode(',', $names);
}

function head(ReflectionClass $class): string
{
    $parent = $class->getParentClass();
    $isEnum = PHP_VERSION_ID >= 80100 && $class->isEnum();
    $kind = $class->isInterface() ? 'interface' : ($class->isTrait() ? 'trait' : ($isEnum ? 'enum' : 'class'));
    // PHP 8 adds Stringable on its own.
    $interfaces = array_diff($class->getInterfaceNames(), $parent ? $parent->getInterfaceNames() : [], ['Stringable']);

    return flags([
        'internal' => hasTag($class, 'internal'),
        'deprecated' => hasTag($class, 'deprecated'),
        'final' => $class->isFinal(),
        'abstract' => ($class->getModifiers() & ReflectionClass::IS_EXPLICIT_ABSTRACT) !== 0,
        'readonly' => PHP_VERSION_ID >= 80200 && $class->isReadOnly(),
    ]) . $kind . clause('extends', $parent ? [$parent->name] : []) . clause('implements', $interfaces);
}

/** The class's own declarations, its head first. */
function declarations(ReflectionClass $class): array
{
    $isOwn = fn ($member) => $member->class === $class->name;
    $lines = [head($class)];
    foreach (array_filter($class->getReflectionConstants(), $isOwn) as $constant) {
        $lines[] = visibility($constant) . "const $constant->name";
    }
    foreach (array_filter($class->getProperties(), $isOwn) as $property) {
        $lines[] = visibility($property) . flags(['static' => $property->isStatic()]) . "\$$property->name";
    }
    foreach (array_filter($class->getMethods(), fn ($method) => $isOwn($method) && $method->isUserDefined()) as $method) {
        $modifiers = [
            'final' => $method->isFinal(),
            'abstract' => $method->isAbstract() && !$class->isInterface(),
            'static' => $method->isStatic(),
        ];
        $lines[] = visibility($method) . flags($modifiers) . signature($method);
    }

    return $lines;
}

$api = [];
foreach (array_keys(require "$vendor/composer/autoload_classmap.php") as $name) {
    if (preg_match('/^PHPUnit[\\\\_]/', $name) === 1) {
        $api[$name] = declarations(new ReflectionClass($name));
    }
}

// Up to 8 the functions are global, and load only on request.
$functionsFile = dirname((new ReflectionClass('PHPUnit\Framework\TestCase'))->getFileName(), 2) . '/Framework/Assert/Functions.php';
require_once $functionsFile;
foreach (get_defined_functions()['user'] as $name) {
    $function = new ReflectionFunction($name);
    if (realpath($function->getFileName()) === realpath($functionsFile)) {
        $api[$function->getNamespaceName() . '\\'][] = signature($function);
    }
}

$version = class_exists('PHPUnit\Runner\Version') ? PHPUnit\Runner\Version::id() : PHPUnit_Runner_Version::id();
echo json_encode(['version' => $version, 'api' => $api]);
