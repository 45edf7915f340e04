<phpunit>
    <php>
        <ini name="memory_limit" value="-1"/>
        <ini name="xdebug.max_nesting_level" value="200"/>
    </php>
</phpunit>
