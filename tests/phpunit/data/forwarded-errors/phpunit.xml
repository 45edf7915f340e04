<phpunit bootstrap="bootstrap.php" backupGlobals="false">
  <testsuites>
    <testsuite name="all">
      <directory>.</directory>
    </testsuite>
  </testsuites>
</phpunit>
