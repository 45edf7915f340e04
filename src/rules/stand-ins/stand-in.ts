import { isOnSelf } from '../../php/syntax.js';
import { counted } from '../../text/words.js';
import { groupBy } from '../../util/collections.js';
import type { Rule } from '../rule.js';
import { repeatedUse } from './repeated-use.js';
import { SUPPORT_TRAIT } from './support-file.js';

const MOST_LISTED = 6;

export const standIn: Rule = {
  id: 'stand-in',
  summary: 'Counts the calls that still go to the stand-ins which migrate --complete added.',
  severity: 'notice',
  triggers: new RegExp(`\\btrait ${SUPPORT_TRAIT}\\b`),
  checks: [repeatedUse],

  *php(file, { suite: { hierarchy }, isMigrating }) {
    const trait = file.classes.find(({ name }) => name === SUPPORT_TRAIT);
    if (!trait || isMigrating) return;
    const names = new RegExp(`\\b(${trait.methods.map(({ name }) => name).join('|')})\\b`, 'i');
    const calls = [...new Set(hierarchy.heirsOf(trait).map((user) => user.file))]
      .flatMap((user) => user.callsMatching(names))
      .filter((call) => {
        const { owner } = call.scope;
        return owner && owner !== trait && isOnSelf(call) && hierarchy.findMethod(owner, call.key)?.owner === trait;
      });
    const groups = [...groupBy(calls, ({ key }) => key).values()].sort((a, b) => b.length - a.length);
    const listed = groups.slice(0, MOST_LISTED).map((group) => `${group[0]?.name}() ${group.length}`);
    yield {
      at: trait.nameRange,
      message:
        calls.length === 0
          ? `No class that uses ${SUPPORT_TRAIT} calls one of its methods. Remove its uses, and delete this file.`
          : `Tests make ${counted(calls.length, 'call')} to stand-ins: ${listed.join(', ')}${groups.length > MOST_LISTED ? ' and others' : ''}. They work as they are. To retire one, rewrite its callers and delete it.`,
    };
  },
};
