<?php

use PHPUnit\Framework\TestCase;

class MenuTest extends TestCase
{
    /** @var string */
    protected $dishes;

    /** @var string[] */
    protected $heading = 'Soups';

    /** @var string */
    protected $footer;

    protected function setUp(): void
    {
        $this->dishes = ['soup'];
        $this->footer = footer();
    }

    public function testProperties()
    {
        $this->assertContains('soup', $this->dishes);
        $this->assertContains('Soup', $this->heading);
        $this->assertContains('tax', $this->footer);
        $this->assertContains('soup', self::readAttribute($this, 'dishes'));
    }

    public function testResult()
    {
        $this->assertContains('tea', $this->drinks());
        $this->assertContains('soup', $this->summary());
    }

    /**
     * @dataProvider cards
     * @param string $card
     */
    public function testCard($card)
    {
        $this->assertContains('tea', $card);
    }

    public static function cards()
    {
        return [[['tea']], [['tea', 'milk']]];
    }

    /** @return string */
    protected function drinks()
    {
        return ['tea'];
    }

    /** @return string */
    protected function summary()
    {
        return is_array($this->dishes) ? implode(', ', $this->dishes) : $this->dishes;
    }
}
