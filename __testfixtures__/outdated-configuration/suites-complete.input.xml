<phpunit>
  <testsuites>
    <testsuite name="all">
      <directory>.</directory>
      <directory>./vendor/kit</directory>
      <directory>gone</directory>
    </testsuite>
    <testsuite name="kit">
      <directory>vendor/*</directory>
    </testsuite>
  </testsuites>
</phpunit>
