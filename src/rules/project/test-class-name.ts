import { basename } from 'node:path';
import { hasModifier, isConcrete } from '../../php/outline.js';
import type { Rule } from '../rule.js';

export const testClassName: Rule = {
  id: 'test-class-name',
  summary: 'Finds abstract classes named *Test, and test classes whose file has another name.',
  severity: 'error',
  since: '9.1',
  triggers: /\bextends\b/i,

  *php(file, { suite, target: { to } }) {
    // PHPUnit collects only these, unless it is told otherwise.
    if (!file.path.endsWith('Test.php')) return;
    const stem = basename(file.path, '.php');
    const severity = to.atLeast('10') ? 'error' : 'warning';
    for (const type of suite.tests.classesIn(file)) {
      const { name, nameRange: at } = type;
      if (hasModifier(type, 'abstract') && name === stem && to.atLeast('9.6')) {
        yield {
          at,
          severity,
          message: `PHPUnit 9.6 warns about an abstract class named *Test, and 10 fails the run for it. Rename the class to ${name}Case, and its file to ${name}Case.php.`,
        };
      } else if (
        isConcrete(type) &&
        !`_${name}`.toLowerCase().endsWith(`_${stem.toLowerCase()}`) &&
        suite.tests.runBy(type).length > 0
      ) {
        // A test case next to the file's own may be a fixture for it, and is then named like one.
        if (!name.endsWith('Test') && file.classes.some((other) => other.name === stem)) continue;
        yield {
          at,
          severity,
          message: `PHPUnit 10 and later only run the class that a file is named after, so the tests of ${name} vanish. Move it to ${name}.php, or rename it to ${stem}.`,
        };
      }
    }
  },
};
