<?xml version="1.0" encoding="UTF-8"?>
<!-- Copy this file to phpunit.xml. -->
<phpunit xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:noNamespaceSchemaLocation="https://schema.phpunit.de/9.6/phpunit.xsd"
	backupStaticAttributes="true" colors='true'
	beStrictAboutCoversAnnotation="true"
	stopOnFailure="true"
	cacheResult="false"
	printerClass="Loud&amp;Clear"
>
	<testsuites>
		<testsuite name="default">
			<directory>.</directory>
		</testsuite>
	</testsuites>

	<logging>
		<!-- For the CI. -->
		<junit outputFile="build/junit.xml"/>
		<text outputFile="build/log.txt"/>
	</logging>

	<coverage disableCodeCoverageIgnore="true" includeUncoveredFiles="false" processUncoveredFiles="true">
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
		<report>
			<html outputDirectory="build/html" lowUpperBound="35"/>
			<clover outputFile="build/a&amp;b.xml"/>
		</report>
	</coverage>
</phpunit>
