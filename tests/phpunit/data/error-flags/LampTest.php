<?php

class LampTest extends PHPUnit_Framework_TestCase
{
    protected function tearDown()
    {
        PHPUnit_Framework_Error_Warning::$enabled = true;

        parent::tearDown();
    }

    public function testRunsOn()
    {
        if (version_compare(PHP_VERSION, '5.5.0', '>')) {
            // The warning is of no interest here.
            PHPUnit_Framework_Error_Warning::$enabled = false;
        }
        $this->assertFalse(fopen(«__DIR__ . '/nowhere'¦__FILE__», 'r'));
    }

    public function testPutsTheFlagBack()
    {
        $wasEnabled = PHPUnit_Framework_Error_Notice::$enabled;
        PHPUnit_Framework_Error_Notice::$enabled = false;
        $this->assertTrue(trigger_error('flicker'));
        PHPUnit_Framework_Error_Notice::$enabled = $wasEnabled;
    }

    /**
     * @expectedException PHPUnit_Framework_Error_Warning
     * @expectedExceptionMessage hot
     */
    public function testByTag()
    {
        trigger_error('too «hot¦cold»', E_USER_WARNING);
    }

    public function testCatchesUnderBothNames()
    {
        try {
            «¦@»trigger_error('too hot', E_USER_WARNING);
        } catch (PHPUnit\Framework\Error\Warning $caught) {
        } catch (PHPUnit_Framework_Error_Warning $caught) {
        }
        $this->assertTrue(isset($caught));
    }

    public function testKnowsItsCaller()
    {
        $frame = array_intersect_key(debug_backtrace()[1], ['class' => 1, 'function' => 1]);
        $this->assertEquals(['class' => 'ReflectionMethod', 'function' => 'invokeArgs'], $frame);
        $this->assertContains('TestResult.php', (new Exception())->getTraceAsString());
    }

    public function testByOldCall()
    {
        $this->setExpectedException('PHPUnit_Framework_Error', 'hot');
        «¦@»trigger_error('too hot', E_USER_WARNING);
    }
}
