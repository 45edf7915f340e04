<phpunit defaultTestSuite="all">
  <testsuites>
    <testsuite name="all">
      <directory>.</directory>
    </testsuite>
    <testsuite name="kit">
      <directory>vendor/*</directory>
    </testsuite>
  </testsuites>
</phpunit>
