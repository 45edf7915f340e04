import { shortName } from '../../../php/namespace.js';
import type { Attribute, ClassLike } from '../../../php/outline.js';
import { argumentsOf, attributesNamed } from '../../../suite/metadata.js';
import { type Check, type Context, type Diagnostic, safeFix } from '../../rule.js';
import { attribute, removeAttribute } from '../attributes.js';
import { hasTraitAttributes } from '../convert-coverage.js';
import { crosses, presentIn, replacedBy } from './present.js';

const TARGETS = /^(Covers|Uses)(Class|Trait|Method|Function)$/i;

export const coverageAttributes: Check = {
  kinds: {
    'coverage-attribute': 'A Covers or Uses attribute repeats or contradicts another, or cannot name its target.',
  },
  triggers: /#\[[^\]]*(Covers|Uses)/,

  *php(file, context) {
    const { suite, target } = context;
    if (!crosses(target, '11.2') && !crosses(target, '12.2') && !crosses(target, '12.3')) return;
    for (const type of suite.tests.classesIn(file))
      for (const present of attributesNamed(type, TARGETS)) {
        const diagnostic = checkRivals(type, present, context) ?? checkTarget(type, present, context);
        if (diagnostic) yield { ...diagnostic, at: present, kind: 'coverage-attribute' };
      }
    const isUnsupported = crosses(target, '12.3') && target.to.below('13.3');
    for (const { declaration, attribute: at } of isUnsupported ? presentIn(file, /^CoversNothing$/i, suite) : [])
      if (declaration.kind === 'method')
        yield {
          at,
          kind: 'coverage-attribute',
          severity: 'notice',
          message: `PHPUnit ${target.to} does not support CoversNothing on a method. Move the test to a class that has it.`,
        };
  },
};

type Fault = Pick<Diagnostic, 'message' | 'fix'>;

function checkRivals(type: ClassLike, present: Attribute, { target }: Context): Fault | undefined {
  if (!crosses(target, '12.2')) return undefined;
  const describe = (one: Attribute): string =>
    shortName(one.name).replace(/^(Covers|Uses)/i, '') + argumentsOf(one, type).join();
  const isCovers = (one: Attribute): boolean => /^Covers/i.test(shortName(one.name));
  const same = argumentsOf(present, type).includes(undefined)
    ? []
    : attributesNamed(type, TARGETS).filter((other) => describe(other) === describe(present));
  const winner = attributesNamed(type, /^CoversNothing$/i)[0] ?? same.find(isCovers) ?? same[0] ?? present;
  if (winner === present) return undefined;
  return {
    message: `Beside ${shortName(winner.name)} this attribute has no effect, for which PHPUnit 12.2 and later fail the run. Remove it.`,
    fix: safeFix([removeAttribute(type, present)]),
  };
}

function checkTarget(declaration: ClassLike, present: Attribute, { suite, target }: Context): Fault | undefined {
  const [, verb, unit] = TARGETS.exec(shortName(present.name)) ?? [];
  const [className, member] = argumentsOf(present, declaration);
  const type = unit === 'Function' ? undefined : suite.hierarchy.find(className, declaration.file);
  const instead = (name: string, owner: ClassLike, ...more: string[]): Fault['fix'] =>
    replacedBy(
      { declaration, attribute: present },
      attribute(undefined, verb + name, { className: owner.fullName }, ...more),
      suite,
    );
  if (unit === 'Class' && type?.kind === 'trait' && hasTraitAttributes(target.to))
    return {
      message: `${type.name} is a trait, which from PHPUnit 12 ${verb}Class cannot name. Use ${verb}Trait.`,
      fix: instead('Trait', type),
    };
  const owner = type && member && crosses(target, '12') ? suite.hierarchy.findMethod(type, member)?.owner : undefined;
  if (!owner || !member || owner === type) return undefined;
  return {
    message: `From PHPUnit 12 ${verb}Method finds ${member}() only under ${owner.name}, which declares it. Name that.`,
    fix: instead('Method', owner, member),
  };
}
