<phpunit bootstrap="vendor/autoload.php"
         failOnWarning="true"
         requireCoverageMetadata="true">
    <source>
        <include>
            <directory>src</directory>
        </include>
    </source>
</phpunit>
