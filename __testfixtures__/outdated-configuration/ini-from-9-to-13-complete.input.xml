<phpunit failOnWarning="true" convertWarningsToExceptions="false">
    <php>
        <ini name="memory_limit" value="-1"/>
        <ini name="xdebug.mode" value="coverage"/>
        <ini name="xdebug.max_nesting_level" value="200"/>
    </php>
</phpunit>
