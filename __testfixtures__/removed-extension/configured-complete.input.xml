<phpunit>
    <listeners>
        <listener class="Symfony\Bridge\PhpUnit\SymfonyTestsListener">
            <arguments>
                <array>
                    <element key="dns-sensitive">
                        <array>
                            <element key="0"><string>Shop\Mail</string></element>
                            <element key="1"><string>Shop\Http</string></element>
                        </array>
                    </element>
                </array>
            </arguments>
        </listener>
        <listener class="Shop\Tests\Retry"/>
    </listeners>

    <extensions>
        <extension class="DAMA\DoctrineTestBundle\PHPUnit\PHPUnitExtension"/>
        <extension class="Shop\Tests\SlowTests"/>
    </extensions>
</phpunit>
