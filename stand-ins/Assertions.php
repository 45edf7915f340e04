<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\Assert;
use PHPUnit\Framework\Constraint\Constraint;

trait Assertions
{
    /** Reads a property of any visibility: an object's, or a static one if given the name of a class. */
    protected static function readAttribute($classOrObject, string $name)
    {
        $isObject = is_object($classOrObject);
        $class = $isObject ? new \ReflectionObject($classOrObject) : new \ReflectionClass($classOrObject);
        // A private property of a parent shows only on that parent.
        for ($owner = $class; $owner; $owner = $owner->getParentClass()) {
            $property = $owner->hasProperty($name) ? $owner->getProperty($name) : null;
            if ($property && ($isObject || $property->isStatic())) {
                if (\PHP_VERSION_ID < 80100) {
                    $property->setAccessible(true);
                }

                return $property->getValue($isObject ? $classOrObject : null);
            }
        }

        throw new \InvalidArgumentException("{$class->name} has no property \${$name} to read.");
    }

    protected static function attributeSatisfies(Constraint $constraint, string $name): Constraint
    {
        return self::describedConstraint(
            "has a property \"{$name}\" that {$constraint->toString()}",
            static fn ($object) => $constraint->evaluate(self::readAttribute($object, $name), '', true)
        );
    }

    protected static function objectHasAttribute(string $name): Constraint
    {
        return self::describedConstraint(
            "has the property \"{$name}\"",
            static fn ($object) => (new \ReflectionObject($object))->hasProperty($name)
        );
    }

    protected static function classHasAttribute(string $name): Constraint
    {
        return self::describedConstraint(
            "has the property \"{$name}\"",
            static fn ($class) => (new \ReflectionClass($class))->hasProperty($name)
        );
    }

    protected static function classHasStaticAttribute(string $name): Constraint
    {
        return self::describedConstraint("has the static property \"{$name}\"", static function ($class) use ($name) {
            $reflection = new \ReflectionClass($class);

            return $reflection->hasProperty($name) && $reflection->getProperty($name)->isStatic();
        });
    }

    protected static function assertClassHasStaticAttribute(string $name, string $class, string $message = ''): void
    {
        Assert::assertThat($class, self::classHasStaticAttribute($name), $message);
    }

    protected static function assertClassNotHasStaticAttribute(string $name, string $class, string $message = ''): void
    {
        Assert::assertThat($class, Assert::logicalNot(self::classHasStaticAttribute($name)), $message);
    }

    /** Passes if to write $subset over $array, at every depth, would change nothing. */
    protected static function assertArraySubset($subset, $array, bool $strict = false, string $message = ''): void
    {
        $toArray = static fn ($value): array => $value instanceof \ArrayAccess ? iterator_to_array($value) : $value;
        $actual = $toArray($array);
        $expected = array_replace_recursive($actual, $toArray($subset));
        if (!$strict && $expected == $actual) {
            $expected = $actual;
        }

        Assert::assertSame($expected, $actual, ltrim("{$message}\nThe array lacks a part of the subset."));
    }

    /** Looks for text in a string, for the same object among elements, or else for an equal element. */
    protected static function assertHaystackContains($needle, $haystack, string $message = '', ...$options): void
    {
        $haystack = $haystack instanceof \Traversable ? iterator_to_array($haystack, false) : $haystack;
        Assert::assertThat($haystack, self::containsNeedle($needle, $haystack, ...$options), $message);
    }

    protected static function assertHaystackNotContains($needle, $haystack, string $message = '', ...$options): void
    {
        $haystack = $haystack instanceof \Traversable ? iterator_to_array($haystack, false) : $haystack;
        $contains = self::containsNeedle($needle, $haystack, ...$options);
        Assert::assertThat($haystack, Assert::logicalNot($contains), $message);
    }

    private static function containsNeedle(
        $needle,
        $haystack,
        bool $ignoreCase = false,
        bool $objectsByIdentity = true,
        bool $othersByIdentity = false
    ): Constraint {
        if (is_string($haystack) && is_string($needle)) {
            return Assert::stringContains($needle, $ignoreCase);
        }
        // containsEqual() stopped using PHP's own == in PHPUnit 13.2.
        $key = array_search($needle, $haystack, is_object($needle) ? $objectsByIdentity : $othersByIdentity);

        return Assert::containsIdentical($key === false ? $needle : $haystack[$key]);
    }

    /** Compares the names of elements, and if asked those of their attributes, but no text. */
    protected static function assertEqualXMLStructure(
        \DOMElement $expected,
        \DOMElement $actual,
        bool $checkAttributes = false,
        string $message = ''
    ): void {
        $outline = static function (\DOMElement $element, string $indent) use (&$outline, $checkAttributes): string {
            $names = $checkAttributes ? array_column(iterator_to_array($element->attributes, false), 'name') : [];
            sort($names);
            $text = $indent . implode(' @', [$element->tagName, ...$names]) . "\n";
            foreach ($element->childNodes as $child) {
                $text .= $child instanceof \DOMCharacterData ? '' : $outline($child, "{$indent}  ");
            }

            return $text;
        };

        Assert::assertSame($outline($expected, ''), $outline($actual, ''), $message);
    }

    protected static function assertStringDoesNotMatchFormatFile(string $file, string $text, string $message = ''): void
    {
        Assert::assertFileExists($file, $message);
        Assert::assertThat($text, Assert::logicalNot(Assert::matches(file_get_contents($file))), $message);
    }

    /** Takes the name of one of PHP's types, or that of a class where $allowsClass is set. */
    protected static function isOfType(string $type, bool $allowsClass = false): Constraint
    {
        $aliases = ['boolean' => 'bool', 'double' => 'float', 'integer' => 'int', 'real' => 'float'];
        $name = $aliases[$type] ?? $type;
        if (preg_match('/^(array|bool|callable|float|int|iterable|null|numeric|object|scalar|string)$/', $name)) {
            return self::describedConstraint("is of type {$type}", "is_{$name}");
        }
        if ($name === 'resource' || $name === 'resource (closed)') {
            return self::describedConstraint("is of type {$type}", fn ($value) => strpos(gettype($value), $name) === 0);
        }
        if (!$allowsClass) {
            throw new \InvalidArgumentException("PHP has no type \"{$type}\".");
        }

        return Assert::isInstanceOf($type);
    }

    protected static function assertOfType(string $type, $actual, string $message = ''): void
    {
        Assert::assertThat($actual, self::isOfType($type), $message);
    }

    protected static function assertNotOfType(string $type, $actual, string $message = ''): void
    {
        Assert::assertThat($actual, Assert::logicalNot(self::isOfType($type)), $message);
    }

    protected static function containsOnlyOfType(string $type, ?bool $isNative = true): Constraint
    {
        $element = $isNative === false ? Assert::isInstanceOf($type) : self::isOfType($type, $isNative === null);

        return self::describedConstraint("contains only {$type}", static function (iterable $values) use ($element) {
            foreach ($values as $value) {
                if (!$element->evaluate($value, '', true)) {
                    return false;
                }
            }

            return true;
        });
    }

    protected static function assertContainsOnlyOfType(
        string $type,
        $values,
        ?bool $isNative = null,
        string $message = ''
    ): void {
        Assert::assertThat($values, self::containsOnlyOfType($type, $isNative), $message);
    }

    protected static function assertContainsNotOnlyOfType(
        string $type,
        $values,
        ?bool $isNative = null,
        string $message = ''
    ): void {
        Assert::assertThat($values, Assert::logicalNot(self::containsOnlyOfType($type, $isNative)), $message);
    }

    /** Like callback(), but a failure says what was wanted. */
    private static function describedConstraint(string $description, callable $accepts): Constraint
    {
        return new class($description, $accepts) extends Constraint {
            private $description;
            private $accepts;

            public function __construct(string $description, callable $accepts)
            {
                $this->description = $description;
                $this->accepts = $accepts;
            }

            public function toString(): string
            {
                return $this->description;
            }

            protected function matches($other): bool
            {
                return ($this->accepts)($other);
            }
        };
    }
}
