<?php

namespace Farm;

use PHPUnit\Framework\TestCase;

class GeneratedClassTest extends TestCase
{
    public function testManyAbstractMethods()
    {
        $barn = $this->getMockForAbstractClass(Barn::class);
        $barn->expects($this->once())->method('count')->willReturn(«2¦3»);
        $this->assertSame(4, $barn->size());
    }

    public function testManyAbstractMethodsAndAListedOne()
    {
        $barn = $this->getMockBuilder(Barn::class)->onlyMethods(['size'])->getMockForAbstractClass();
        $barn->expects($this->once())->method('size')->willReturn(«2¦3»);
        $this->assertSame([2, 0], [$barn->size(), count($barn)]);
    }

    public function testInterface()
    {
        $gate = $this->getMockForAbstractClass(__NAMESPACE__ . '\Gate');
        $gate->expects($this->once())->method('open');
        «$gate->open();¦»
    }

    public function testNamedArguments()
    {
        $wheel = $this->getMockForAbstractClass(Wheel::class, arguments: [«3¦4»], mockedMethods: ['stop']);
        $this->assertSame([3, 'go', null], [$wheel->size, $wheel->go(), $wheel->stop()]);
    }

    public function testUnseenAbstractClass()
    {
        $unseen = $this->getMockForAbstractClass(Unseen::class);
        $this->assertSame([null, «'real'¦null»], [$unseen->a(), $unseen->b()]);
    }

    public function testUnseenAbstractClassWithAList()
    {
        $unseen = $this->getMockForAbstractClass(Unseen::class, [], '', true, true, true, ['a', '«b¦c»']);
        $this->assertSame([null, null, 'real'], [$unseen->a(), $unseen->b(), $unseen->c()]);
    }

    public function testComputedAbstractClass()
    {
        $mill = $this->getMockForAbstractClass(get_class(new Mill()));
        $this->assertSame(«'real'¦null», $mill->grind());
    }

    public function testAbstractClassOnAHeldBuilder()
    {
        $builder = $this->getMockBuilder(Wheel::class)->setMethods(['stop']);
        $builder->setConstructorArgs([«3¦4»]);
        $wheel = $builder->getMockForAbstractClass();
        $this->assertSame([3, 'go', null], [$wheel->size, $wheel->go(), $wheel->stop()]);
    }

    public function testBuilderThatIsUsedTwice()
    {
        $builder = $this->getMockBuilder(Wheel::class);
        $builder->getMockForAbstractClass();
        $this->assertSame(«'real'¦null», $builder->getMockForAbstractClass()->stop());
    }

    public function testMockForTrait()
    {
        $greeter = $this->getMockForTrait(Greets::class);
        $greeter->expects($this->once())->method('name')->willReturn('«Ada¦Bob»');
        $this->assertSame('hello Ada', $greeter->greet());
    }

    public function testMockForTraitOnABuilder()
    {
        $plant = $this->getMockBuilder(Grows::class)->setConstructorArgs([«3¦4»])->setMethods(['grow'])->getMockForTrait();
        $this->assertSame([null, 3], [$plant->grow(), $plant->height]);
    }

    public function testMockForAComputedTrait()
    {
        $greeter = $this->getMockForTrait(trim(Greets::class));
        $greeter->expects($this->once())->method('name');
        «$greeter->greet();¦»
    }

    public function testObjectForTrait()
    {
        $this->assertSame(«4¦5», $this->getObjectForTrait(Grows::class, [3])->grow());
    }

    public function testObjectForTraitWithoutItsConstructor()
    {
        $this->assertNull($this->getObjectForTrait(Grows::class, [], '', «false¦true»)->height);
    }

    public function testObjectForAComputedTrait()
    {
        $this->assertSame(«2¦3», $this->getObjectForTrait(trim(Grows::class))->grow());
    }

    public function testDefaultOptions()
    {
        $mill = $this->getMockBuilder(Mill::class)
            ->disableOriginalConstructor()
            ->disableOriginalClone()
            ->disableArgumentCloning()
            ->disallowMockingUnknownTypes()
            ->getMock();
        $mill->expects($this->once())->method('grind');
        «$mill->grind();¦»
    }

    public function testProxy()
    {
        $mill = $this->createTestProxy(Mill::class);
        $mill->expects($this->once())->method('grind')->with('«rye¦oats»')->willReturn('ignored');
        $this->assertSame('real', $mill->grind('rye'));
    }

    public function testProxyWithATarget()
    {
        $shed = $this->getMockBuilder(Mill::class)
            ->enableProxyingToOriginalMethods()
            ->setProxyTarget(new class extends Mill {
                public function sift() { return 'fine'; }
            })
            ->getMock();
        $shed->expects($this->once())->method('sift');
        $this->assertSame('«fine¦real»', $shed->sift());
    }
}
