<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\MockObject\MockObject;

trait ProxyMock
{
    /** A mock that checks its expectations and hands each call on to a real object, as createTestProxy() did. */
    protected function createProxyMock(string $type, array $arguments = [], ?object $target = null): MockObject
    {
        $target ??= new $type(...$arguments);
        $mock = $this->getMockBuilder($type)->setConstructorArgs($arguments)->getMock();
        foreach ((new \ReflectionClass($type))->getMethods(\ReflectionMethod::IS_PUBLIC) as $method) {
            $isSpecial = preg_match('/^__(construct|destruct|clone|sleep|wakeup)$/i', $method->name);
            if (!$isSpecial && !$method->isStatic() && !$method->isFinal()) {
                $mock->method($method->name)->willReturnCallback([$target, $method->name]);
            }
        }

        return $mock;
    }
}
