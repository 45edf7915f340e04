import { referToClass } from '../../php/import-edits.js';
import type { ClassLike } from '../../php/outline.js';
import type { Call } from '../../php/syntax.js';
import { addTraitUse } from '../../php/trait-edits.js';
import type { Suite } from '../../suite/suite.js';
import { isInPackage } from '../../util/paths.js';
import { callPattern } from '../api/rename-call.js';
import { leftToPerson } from '../lifetime.js';
import { type Check, completeFix, type Fix, safeFix } from '../rule.js';
import { reachesPhpunit } from './stand-in-call.js';

const PROPHESIZE = callPattern('prophesize');
const TRAIT = 'Prophecy\\PhpUnit\\ProphecyTrait';
const LIFETIME = { deprecated: '9.1', gone: '10' };
const KIND = 'prophecy-trait';

export const prophecy: Check = {
  kinds: { [KIND]: 'prophesize() comes from a trait in phpspec/prophecy-phpunit, and no longer from PHPUnit 10.' },
  triggers: PROPHESIZE,

  *php(file, { suite, target }) {
    if (target.to.below(LIFETIME.deprecated)) return;
    for (const call of file.callsMatching(PROPHESIZE)) {
      const host = hostOf(call, suite);
      if (!host || !reachesPhpunit(call, suite)) continue;
      const advice = `Require phpspec/prophecy-phpunit and add "use \\${TRAIT};" to the class.`;
      yield { ...leftToPerson(call, LIFETIME, target, advice, useTrait(host, suite)), kind: KIND };
    }
  },
};

/** The class that is to get the trait: the topmost one that needs it itself. */
function hostOf({ receiver, scope }: Call, { hierarchy, types }: Suite): ClassLike | undefined {
  const className = types.classOf(receiver, scope);
  const type = className === scope.owner?.fullName ? scope.owner : hierarchy.find(className, scope.file);
  const needsIt = (above: ClassLike): boolean =>
    above.kind === 'class' &&
    !isInPackage(above.file.path) &&
    /\$this\s*->\s*prophesize\s*\(/i.test(above.file.slice(above));
  return type && (hierarchy.lineage(type).types.findLast(needsIt) ?? type);
}

function useTrait(host: ClassLike, { hierarchy, project }: Suite): Fix | undefined {
  const { file, namespace } = host;
  // The trait keeps these for itself.
  const clashes = hierarchy
    .relativesOf(host)
    .filter(({ fullName }) => fullName !== TRAIT)
    .some(
      ({ methods, properties }) =>
        methods.some(({ key }) => key === 'getprophet') || properties.some(({ name }) => name === '$prophet'),
    );
  if (clashes) return undefined;
  const { text, edits } = referToClass(file, namespace, TRAIT, (name) => project.hasClassFile(name, file));
  const all = [...edits, ...addTraitUse(host, text)];
  return hierarchy.find(TRAIT, file) ? safeFix(all) : completeFix(all);
}
