<?php

namespace Bank;

class ProvidersTest extends RatesCase
{
    public function rates()
    {
        return [[$this->base()], [$this->double(2)]];
    }

    protected function base()
    {
        return parent::base() + 1;
    }

    private function double($number)
    {
        return 2 * $number;
    }

    /**
     * @dataProvider low()
     * @dataProvider high as the bank has them
     * @dataProvider \Bank\Amounts::round
     */
    public function testSeveralProviders($amount)
    {
        $this->assertLessThan(«100¦20», $amount);
    }

    private function low()
    {
        yield 'one' => [1];
    }

    static function high()
    {
        return [[99]];
    }

    /** @dataProvider keyed */
    public function testKeysKeepTheirPositions($first, $second)
    {
        $this->assertSame(«[1, 2]¦[2, 1]», [$first, $second]);
    }

    public function keyed()
    {
        return [
            'swapped' => ['second' => 1, 'first' => 2],
            'unknown' => ['a' => 1, 'b' => 2],
            'matching' => ['first' => 1, 'second' => 2],
            'mixed' => ['first' => 1, 2],
        ];
    }

    /**
     * @testWith [1, 1.0, "1", null, true, "a\\b\n'$c'\u00e9", {"k": [1, {}]}]
     *           [1, 1.0, "1", null, true, "a\\b\n'$c'é", {"k": [1, []]}]
     */
    public function testInlineTypes($a, $b, $c, $d, $e, $f, $g)
    {
        $this->assertSame([1, «1.0¦1», '1', null, true, "a\\b\n'\$c'é", ['k' => [1, []]]], func_get_args());
    }

    /**
     * @testWith ["never"]
     * @dataProvider high
     */
    public function testProviderBeatsInlineSets($amount)
    {
        $this->assertSame(«99¦'never'», $amount);
    }
}
