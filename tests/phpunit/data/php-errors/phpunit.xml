<?xml version="1.0"?>
<phpunit convertDeprecationsToExceptions="true" beStrictAboutOutputDuringTests="true" failOnRisky="true">
    <php>
        <ini name="error_reporting" value="24575"/>
    </php>
    <testsuites>
        <testsuite name="all">
            <directory>.</directory>
        </testsuite>
    </testsuites>
</phpunit>
