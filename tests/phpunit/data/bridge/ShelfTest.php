<?php

namespace Pantry;

use PHPUnit\Framework\TestCase;
use Symfony\Bridge\PhpUnit\ExpectDeprecationTrait;

class ShelfTest extends TestCase
{
    use ExpectDeprecationTrait;

    /** @group legacy */
    public function testWholeMessage()
    {
        $this->expectDeprecation('The "oat" jar is 100% old.');
        $this->stock('oat');
    }

    /** @group legacy */
    public function testPartOfTheMessageFails()
    {
        $this->expectDeprecation('The "oat" jar');
        $this->stock('oat');
    }

    /** @group legacy */
    public function testPlaceholders()
    {
        $this->expectDeprecation('The "%s" jar is %d%% old.');
        $this->expectDeprecation('%A"rye"%A');
        $this->stock('oat');
        $this->stock('rye');
    }

    /** @group legacy */
    public function testWrongPlaceholderFails()
    {
        $this->expectDeprecation('The "%d" jar is %s old.');
        $this->stock('oat');
    }

    /** @group legacy */
    public function testUnsilenced()
    {
        $this->expectDeprecation('Unsilenced deprecation: Too old.');
        trigger_error('Too old.', E_USER_DEPRECATED);
    }

    /** @group legacy */
    public function testComputedMessage()
    {
        $grain = 'oat';
        $this->expectDeprecation(sprintf('The "%s" jar is %%d%%%% old.', $grain));
        $this->stock($grain);
    }

    /**
     * @group legacy
     * @dataProvider formats
     */
    public function testProvidedFormat($format)
    {
        $this->expectDeprecation($format);
        $this->stock('oat');
    }

    /**
     * @group legacy
     * @dataProvider formats
     */
    public function testProvidedFormatFails($format)
    {
        $this->expectDeprecation($format);
        $this->stock('rye');
    }

    public static function formats()
    {
        return [['The "oat" jar is %s.']];
    }

    /**
     * @group legacy
     * @expectedDeprecation The "%s" jar is 100% old.
     */
    public function testByTag()
    {
        $this->stock('oat');
    }

    /**
     * @group legacy
     * @expectedDeprecation The "oat" jar is 100% old.
     */
    public function testByTagFails()
    {
        $this->assertTrue(true);
    }

    /** @group legacy */
    public function testBesideAnException()
    {
        $this->expectDeprecation('The "oat" jar is 100% old.');
        $this->expectException(\LengthException::class);
        $this->stock('oat');

        throw new \LengthException();
    }

    public function testLegacyByName()
    {
        $this->stock('oat');
        $this->assertTrue(true);
    }

    private function stock($grain)
    {
        @trigger_error("The \"$grain\" jar is 100% old.", E_USER_DEPRECATED);
    }
}
