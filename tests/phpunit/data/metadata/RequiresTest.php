<?php

namespace Bank;

/** @requires PHP 7 */
class RequiresTest extends \PHPUnit\Framework\TestCase
{
    /** @requires PHP 7.1 */
    public function testBareVersionMeansAtLeast() { $this->assertTrue(«true¦false»); }

    /** @requires PHP < 7.1 */
    public function testOldPhpSkips() { $this->assertTrue(true); }

    /** @requires PHP ^8.0 */
    public function testConstraint() { $this->assertTrue(«true¦false»); }

    /**
     * @requires PHP 99
     * @requires PHP 7.2
     */
    public function testLastLineCounts() { $this->assertTrue(«true¦false»); }

    /** @requires PHP 99 for some reason */
    public function testProseWasNeverEnforcedChanges() { $this->assertTrue(true); }

    /** @requires PHPUnit 6 */
    public function testPhpunit() { $this->assertTrue(«true¦false»); }

    /** @requires PHPUnit >= 99 */
    public function testNewPhpunitSkips() { $this->assertTrue(true); }

    /** @requires extension json 1.0 */
    public function testExtension() { $this->assertTrue(«true¦false»); }

    /** @requires extension nonesuch */
    public function testExtensionSkips() { $this->assertTrue(true); }

    /** @requires function strlen */
    public function testFunction() { $this->assertTrue(«true¦false»); }

    /** @requires function nonesuch */
    public function testFunctionSkips() { $this->assertTrue(true); }

    /** @requires function Bank\Account::close */
    public function testMethod() { $this->assertTrue(«true¦false»); }

    /** @requires function Bank\Account::nonesuch */
    public function testMethodSkips() { $this->assertTrue(true); }

    /** @requires OS ^Amiga|Atari */
    public function testSystemSkips() { $this->assertTrue(true); }

    /** @requires OSFAMILY Solaris */
    public function testFamilySkips() { $this->assertTrue(true); }

    /** @requires setting precision 14 */
    public function testSetting() { $this->assertTrue(«true¦false»); }

    /** @requires setting precision 3 */
    public function testSettingSkips() { $this->assertTrue(true); }
}
