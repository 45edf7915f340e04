<?php

namespace Testshift\StandIns;

use PHPUnit\Framework\Attributes\Before;
use PHPUnit\Framework\IncompleteTest;
use PHPUnit\Framework\SkippedTest;

trait DataSets
{
    /** Starts the name of the data set that stands for a provider without any. */
    private static $skippedDataSet = 'skipped: ';

    /** The sets of a provider. If it has none, or skips, its test is skipped as it was up to PHPUnit 9. */
    protected static function dataSetsOrSkip(callable $provider): array
    {
        try {
            return self::lastDataSetOfEachName($provider() ?? []) ?: [self::$skippedDataSet . 'no data sets' => []];
        } catch (SkippedTest | IncompleteTest $reason) {
            return [self::$skippedDataSet . $reason->getMessage() => []];
        }
    }

    /** The sets of all these providers. Of two with the same name, the later one runs. */
    protected static function lastDataSetOfEachName(iterable ...$providers): array
    {
        $sets = [];
        foreach ($providers as $provider) {
            foreach ($provider as $name => $set) {
                if (is_int($name)) {
                    $sets[] = $set;
                } else {
                    $sets[$name] = $set;
                }
            }
        }

        return $sets;
    }

    #[Before]
    protected function skipWithoutDataSets(): void
    {
        $name = (string) $this->dataName();
        if (strpos($name, self::$skippedDataSet) === 0 && $this->providedData() === []) {
            $this->markTestSkipped(substr($name, strlen(self::$skippedDataSet)));
        }
    }
}
