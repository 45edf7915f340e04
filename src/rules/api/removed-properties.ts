import { REMOVED_PROPERTIES } from '../../phpunit/removals.js';
import type { Check } from '../rule.js';

export const removedProperties: Check = {
  kinds: { 'unread-property': 'PHPUnit 10 no longer reads a property that set backups or isolation.' },
  triggers: /\$(backup|preserveGlobalState|runTestInSeparateProcess)/,

  *php(file, { suite, target }) {
    for (const type of target.to.atLeast('10') ? suite.tests.classesIn(file) : [])
      for (const { name, nameRange } of type.properties) {
        const attribute = REMOVED_PROPERTIES.get(name);
        const message = `PHPUnit 10 and later do not read ${name}. Put #[${attribute}] on each test class that needs it, and remove the property.`;
        if (attribute) yield { at: nameRange, kind: 'unread-property', message, isFallback: true };
      }
  },
};
