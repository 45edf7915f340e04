<phpunit>
    <listeners>
    </listeners>

    <extensions>
        <bootstrap class="DAMA\DoctrineTestBundle\PHPUnit\PHPUnitExtension"/>
        <bootstrap class="Symfony\Bridge\PhpUnit\SymfonyExtension">
            <parameter name="dns-mock-namespaces" value="Shop\Mail,Shop\Http"/>
        </bootstrap>
    </extensions>
</phpunit>
