<?php

namespace Farm;

use PHPUnit\Framework\MockObject\MockBuilder;
use PHPUnit\Framework\TestCase;

class MethodListTest extends TestCase
{
    private const SIEVE = ['sift'];

    public function testCallable()
    {
        $callback = $this->getMockBuilder(\stdClass::class)->addMethods(['__invoke'])->getMock();
        $callback->expects($this->once())->method('__invoke')->with('a', 1);
        $callback('a', «1¦2»);
    }

    public function testSameCallableAgain()
    {
        $callback = $this->getMockBuilder('stdClass')->setMethods(['__invoke'])->getMock();
        $callback->expects($this->once())->method('__invoke');
        $this->assertInstanceOf(\stdClass::class, $callback);
        «$callback();¦»
    }

    public function testMagicMethodBesideARealOne()
    {
        $mill = $this->getMockBuilder(Mill::class)->setMethods(['getFlour', 'grind'])->getMock();
        $mill->expects($this->once())->method('getFlour')->willReturn(3);
        $this->assertSame([3, null, «'real'¦null», 'magic'], [$mill->getFlour(), $mill->grind(), $mill->sift(), $mill->other()]);
    }

    public function testMethodAddedToAnInterface()
    {
        $gate = $this->getMockBuilder(Gate::class)
            ->disableOriginalConstructor()
            ->disableArgumentCloning()
            ->disallowMockingUnknownTypes()
            ->onlyMethods(['open'])
            ->addMethods(['close'])
            ->getMock();
        $gate->expects($this->once())->method('close');
        $gate->«close¦open»();
    }

    public function testMethodAddedToAnAbstractClass()
    {
        $wheel = $this->getMockBuilder(Wheel::class)->addMethods(['oil'])->getMockForAbstractClass();
        $wheel->expects($this->once())->method('oil');
        $this->assertSame('go', $wheel->go());
        «$wheel->oil();¦»
    }

    public function testMethodAddedToAHeldBuilder()
    {
        $builder = $this->getMockBuilder(Mill::class);
        $builder->addMethods(['getFlour']);
        $mill = $builder->getMock();
        $this->assertSame([null, «'real'¦null»], [$mill->getFlour(), $mill->grind()]);
    }

    public function testClassOfPhp()
    {
        $pdo = $this->getMockBuilder(\PDO::class)->disableOriginalConstructor()->setMethods(['prepare'])->getMock();
        $pdo->expects($this->once())->method('prepare')->willReturn(false);
        «$pdo->prepare('');¦»
    }

    public function testMethodInheritedFromPhp()
    {
        $shed = $this->getMockBuilder(Shed::class)->setMethods(['count', 'sweep'])->getMock();
        $shed->method('count')->willReturn(«3¦4»);
        $this->assertSame([3, null], [count($shed), $shed->sweep()]);
    }

    public function testUnseenClass()
    {
        $unseen = $this->getMockBuilder(Unseen::class)
            ->disableOriginalConstructor()
            ->setMethods(['a', 'b', 'z'])
            ->getMock();
        $this->assertSame([null, «'real'¦null», null], [$unseen->b(), $unseen->c(), $unseen->z()]);
    }

    public function testClassThatDoesNotExist()
    {
        $ghost = $this->getMockBuilder('Farm\Ghost')->setMethods(['haunt'])->getMock();
        $ghost->expects($this->once())->method('haunt');
        $this->assertInstanceOf('Farm\Ghost', $ghost);
        «$ghost->haunt();¦»
    }

    /** @dataProvider lists */
    public function testComputedList($methods, $results)
    {
        $mill = $this->getMockBuilder(Mill::class)->setMethods($methods)->getMock();
        $this->assertSame(«$results¦[]», [$mill->grind(), $mill->sift(), $mill->getFlour()]);
    }

    public static function lists()
    {
        return [
            [null, ['real', 'real', 'magic']],
            [[], [null, null, null]],
            [['grind', 'getFlour'], [null, 'real', null]],
        ];
    }

    public function testListInAVariable()
    {
        $methods = ['grind'];
        if («false¦true») {
            $methods[] = 'sift';
        }
        $mill = $this->getMockBuilder(Mill::class)->setMethods($methods)->getMock();
        $this->assertSame([null, 'real'], [$mill->grind(), $mill->sift()]);
    }

    public function testListGivenToAHelper()
    {
        $this->assertSame(['real', «null¦'real'»], [$this->millWith()->sift(), $this->millWith(self::SIEVE)->sift()]);
    }

    private function millWith(array $others = [])
    {
        $others[] = 'grind';

        return $this->getMockBuilder(Mill::class)->setMethods($others)->getMock();
    }

    public function testListAfterNull()
    {
        $builder = $this->getMockBuilder(Mill::class)->setMethods(null);
        $builder->setMethods(['«grind¦sift»']);
        $this->assertNull($builder->getMock()->grind());
    }

    public function testBuilderInAParameter()
    {
        $mill = $this->withoutGrinding($this->getMockBuilder(Mill::class))->getMock();
        $this->assertSame([null, «'real'¦null»], [$mill->grind(), $mill->sift()]);
    }

    private function withoutGrinding(MockBuilder $builder)
    {
        return $builder->setMethods(['grind']);
    }

    public function testAllMethodsButOne()
    {
        $mill = $this->getMockBuilder(Mill::class)->setMethodsExcept(['«sift¦grind»'])->getMock();
        $this->assertSame([null, 'real'], [$mill->grind(), $mill->sift()]);
    }

    public function testValuesThatRunOut()
    {
        $gate = $this->createMock(Gate::class);
        $gate->method('open')->willReturnOnConsecutiveCalls('a', $this->returnArgument(0));
        $this->assertSame(['a', 'b', «null¦'b'»], array_map([$gate, 'open'], ['b', 'b', 'b']));
    }

    public function testMissingClassBesideAQuestionAboutItsNamesake()
    {
        $spirit = $this->getMockBuilder('Farm\Spirit')->getMock();
        $this->assertFalse(class_exists(Castle\Spirit::class));
        $this->assertInstanceOf(«'Farm\Spirit'¦'stdClass'», $spirit);
    }
}
