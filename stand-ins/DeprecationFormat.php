<?php

namespace Testshift\StandIns;

trait DeprecationFormat
{
    /** Expects a deprecation whose message may hold the placeholders of assertStringMatchesFormat(). */
    protected function expectUserDeprecationMessageFormat(string $format): void
    {
        $pattern = strtr(preg_quote($format, '/'), [
            '%%' => '%',
            '%s' => '.+',
            '%S' => '.*',
            '%a' => '(?s:.+)',
            '%A' => '(?s:.*)',
            '%c' => '.',
            '%w' => '\s*',
            '%d' => '\d+',
            '%i' => '[+-]?\d+',
            '%x' => '[[:xdigit:]]+',
            '%f' => '[+-]?[\d.]+(?:[Ee][+-]?\d+)?',
            '%e' => '[\/\\\\]',
        ]);

        $this->expectUserDeprecationMessageMatches("/^{$pattern}$/");
    }
}
