<?xml version="1.0"?>
<phpunit bootstrap="bootstrap.php">
    <testsuites><testsuite name="all"><directory>tests</directory></testsuite></testsuites>
    <source><include><directory>src</directory></include></source>
</phpunit>
