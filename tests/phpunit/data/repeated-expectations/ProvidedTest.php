<?php

use PHPUnit\Framework\TestCase;

class ProvidedTest extends TestCase
{
    /** @dataProvider shelves */
    public function testExpectedInProvider($key, array $shelves)
    {
        «$shelves[0]->get($key);¦»
        $this->assertTrue(true);
    }

    public function shelves()
    {
        foreach (['a', 'b'] as $key) {
            $shelf = $this->createMock(Shelf::class);
            $shelf->expects($this->once())->method('get')->with($key);

            yield [$key, [$shelf]];
        }
    }

    /** @dataProvider bareShelves */
    public function testOnlyTheProviderIsHeard($used, $spare)
    {
        $used->expects($this->once())->method('put');
        «$used->get('a');¦»
        $this->assertNull($spare->get('a'));
    }

    public function bareShelves()
    {
        $used = $this->createMock(Shelf::class);
        $used->expects($this->once())->method('get');

        return [[$used, $this->createPartialMock(Shelf::class, ['get', 'put'])]];
    }
}
