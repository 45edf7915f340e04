<?php

use PHPUnit\Framework\TestCase;

class KeysTest extends TestCase
{
    private const ROWS = [['in' => 1, 'out' => 2]];

    /** @dataProvider builtFromAnother */
    public function testKeysThatAreRead($a, $b)
    {
        $this->assertSame($b, $a * «2¦3», "$a and {$b}");
    }

    public function builtFromAnother()
    {
        $set = ['input' => 1, 'expected' => 2];
        yield $set;
        yield [$set['input'] * 2, $set['expected'] * 2];
    }

    /** @dataProvider mixed */
    public function testKeysThatDiffer($a, $b)
    {
        $this->assertSame($b, $a * «2¦3»);
    }

    public function mixed()
    {
        foreach ([['in' => 1, 'out' => 2], ['x' => 2, 'y' => 4]] as $row) {
            if (!isset($row['skip'])) {
                yield $row;
            }
        }
    }

    /** @dataProvider fromConstant */
    public function testKeysInOtherOrder($out, $in)
    {
        $this->assertSame($in, $out * «2¦3»);
    }

    public function fromConstant()
    {
        return self::ROWS;
    }

    /** @dataProvider merged */
    public function testMergedKeys($a, $b)
    {
        $this->assertSame([1, «3¦2»], [$a, $b]);
    }

    public function merged()
    {
        return [array_merge(['first' => 1, 'second' => 2], ['second' => 3])];
    }

    /** @dataProvider prices */
    public function testManyKeys($a, $b)
    {
        $this->assertSame($b, $a + «1¦2»);
    }

    public function prices()
    {
        return [
            [
                'net' => 0,
                'gross' => 1,
                'remark' => 'row 0',
            ],
            [
                'net' => 1,
                'gross' => 2,
                'remark' => 'row 1',
            ],
            [
                'net' => 2,
                'gross' => 3,
                'remark' => 'row 2',
            ],
            [
                'net' => 3,
                'gross' => 4,
                'remark' => 'row 3',
            ],
        ];
    }
}
