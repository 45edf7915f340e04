<phpunit bootstrap="vendor/autoload.php"
         convertWarningsToExceptions="true"
         forceCoversAnnotation="true">
    <filter>
        <whitelist>
            <directory>src</directory>
        </whitelist>
    </filter>
</phpunit>
