<?xml version="1.0" encoding="UTF-8"?>
<!-- Copy this file to phpunit.xml. -->
<phpunit syntaxCheck="true"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:noNamespaceSchemaLocation="http://schema.phpunit.de/4.8/phpunit.xsd"
	backupStaticAttributes="true" colors='true' strict="false"
	checkForUnintentionallyCoveredCode="true"
	stopOnFailure="true"
	disableCodeCoverageIgnore="true"
	cacheResult="false"
	executionOrder="no-depends,duration"
	printerClass="Loud&amp;Clear" cacheTokens="false"
>
	<testsuites>
		<testsuite>
			<directory>.</directory>
		</testsuite>
	</testsuites>

	<filter>
		<blacklist>
			<directory>vendor</directory>
		</blacklist>
		<!-- What counts as ours. -->
		<whitelist addUncoveredFilesFromWhitelist="false" processUncoveredFilesFromWhitelist="true">
			<directory suffix=".php">src</directory> <!-- all of it -->
			<!-- Generated. -->
			<exclude>
				<directory>src/Proxy</directory>
			</exclude>
			<file>boot.php</file>
			<exclude>
				<file>src/map.php</file>
			</exclude>
		</whitelist>
	</filter>

	<logging>
		<log type="coverage-html" target="build/html" charset="UTF-8" yui="true" lowUpperBound="35"/>
		<log type="coverage-clover" target="build/a&amp;b.xml"/>
		<log type="tap" target="build/log.tap"/>
		<!-- For the CI. -->
		<log type="junit" target="build/junit.xml" logIncompleteSkipped="false"/>
		<log type="plain" target="build/log.txt"/>
	</logging>

	<selenium>
		<browser name="Firefox"/>
	</selenium>
</phpunit>
