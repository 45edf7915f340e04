<?xml version="1.0" encoding="UTF-8"?>
<!-- Copy this file to phpunit.xml. -->
<phpunit xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:noNamespaceSchemaLocation="https://schema.phpunit.de/13.4/phpunit.xsd"
	backupStaticProperties="true" colors='true'
	beStrictAboutCoverageMetadata="true"
	stopOnFailure="true"
	recordTestRunHistory="false"
	executionOrder="duration-ascending"
	resolveDependencies="false"
	stopOnError="true"
>
	<testsuites>
		<testsuite name="default">
			<directory>.</directory>
		</testsuite>
	</testsuites>

	<source>
		<!-- What counts as ours. -->
		<include>
			<directory suffix=".php">src</directory> <!-- all of it -->
			<file>boot.php</file>
		</include>
		<!-- Generated. -->
		<exclude>
			<directory>src/Proxy</directory>
			<file>src/map.php</file>
		</exclude>
	</source>

	<logging>
		<!-- For the CI. -->
		<junit outputFile="build/junit.xml"/>
	</logging>

	<coverage disableCodeCoverageIgnore="true" includeUncoveredFiles="false">
		<report>
			<html outputDirectory="build/html" lowUpperBound="35"/>
			<clover outputFile="build/a&amp;b.xml"/>
		</report>
	</coverage>
</phpunit>
