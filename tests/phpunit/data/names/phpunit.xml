<phpunit>
    <testsuites>
        <testsuite name="all">
            <directory>src</directory>
            <directory>tests</directory>
            <directory suffix="Check.php">checks</directory>
            <directory suffix=".php">everything</directory>
        </testsuite>
    </testsuites>
</phpunit>
