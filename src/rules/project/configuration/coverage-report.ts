import { mayPredate } from '../../../phpunit/version.js';
import { attributeOf, type XmlElement } from '../../../phpunit/xml.js';
import type { Check } from '../../rule.js';

const ADVICE =
  'Install pcov or Xdebug, pass --no-coverage, or ask for the report on the command line of the job that needs it.';

export const coverageReport: Check = {
  kinds: { 'coverage-needs-driver': 'phpunit.xml asks for a coverage report, which fails a run that has no driver.' },

  *configuration(file, { target }) {
    const isOldReport = (log: XmlElement): boolean => attributeOf(log, 'type')?.value.startsWith('coverage-') === true;
    const [report] = [
      ...file.all('coverage/report').filter(({ children }) => children.length > 0),
      ...file.all('logging/log').filter(isOldReport),
    ];
    const since = ['12.3', '10'].find((release) => target.to.atLeast(release));
    if (!report || !since || !mayPredate(target, since)) return;
    const stopsRun = since === '12.3';
    yield {
      at: report.nameRange,
      kind: 'coverage-needs-driver',
      severity: stopsRun ? 'error' : 'warning',
      effect: stopsRun ? 'stops-run' : 'exit-code',
      message: `With a coverage report configured and no driver, PHPUnit ${since} and later ${stopsRun ? 'run no test' : 'fail the run'}. ${ADVICE}`,
    };
  },
};
