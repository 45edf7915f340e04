<?xml version="1.0"?>
<phpunit bootstrap="Alarm.php" beStrictAboutOutputDuringTests="true" failOnRisky="true">
    <testsuites>
        <testsuite name="all">
            <directory>.</directory>
        </testsuite>
    </testsuites>
</phpunit>
