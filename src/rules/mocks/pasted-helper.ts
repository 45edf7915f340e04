import callMatchers from '../../../stand-ins/CallMatchers.php';
import consecutiveCalls from '../../../stand-ins/ConsecutiveCalls.php';
import { removeMember } from '../../php/member-edits.js';
import { classScope, hasModifier, type Method } from '../../php/outline.js';
import { isShipped } from '../../suite/package-layout.js';
import type { Check } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { originalsIn } from './helper-method.js';

/** Without layout and namespaces, which depend on the class that it was pasted into. */
const gistOf = ({ file, keywordStart, end }: Method): string =>
  file.slice({ start: keywordStart, end }).replace(/\s+|\\?(\w+\\)+/g, '');

export const pastedHelper: Check = {
  kinds: { 'pasted-helper': 'A plain migration pasted a helper into a class, which the support file can hold.' },
  triggers: /private static function (callAt|consecutiveCalls|with(Consecutive)?Arguments)\(/,

  *php(file, context) {
    if (!context.complete || (isShipped(file.path, context.suite.project.workspace) && !file.path.endsWith('Test.php')))
      return;
    for (const type of file.classes)
      for (const source of [callMatchers, consecutiveCalls]) {
        const originals = originalsIn(source);
        const copies = type.methods.filter(
          (method) => hasModifier(method, 'private') && originals.some(({ key }) => key === method.key),
        );
        // One that has been edited stays.
        const isUntouched = copies.every((copy) => originals.some((original) => gistOf(original) === gistOf(copy)));
        if (!copies[0] || !isUntouched) continue;
        const fix = withStandIns(
          source,
          copies.map(({ name }) => name),
          classScope(type),
          context,
          copies.map(removeMember),
        );
        if (fix)
          yield {
            at: copies[0].nameRange,
            kind: 'pasted-helper',
            severity: 'notice',
            message: 'The support file can hold this helper for all classes. Move it there.',
            fix,
          };
      }
  },
};
