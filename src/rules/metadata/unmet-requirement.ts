import { type Requirement, readRequirement } from '../../annotations/requires.js';
import { tagsNamed } from '../../annotations/tags.js';
import { stringValue } from '../../php/literals.js';
import { lowestPhpFor } from '../../phpunit/packages.js';
import { attributesNamed } from '../../suite/metadata.js';
import type { Range } from '../../text/source-text.js';
import type { Rule } from '../rule.js';
import type { Annotated } from './dead-tags.js';

export const unmetRequirement: Rule = {
  id: 'unmet-requirement',
  summary: 'Finds tests that require a PHPUnit or PHP older than the target allows, and so are skipped for good.',
  severity: 'warning',
  effect: 'loses-tests',
  triggers: /@requires\s+PHP|RequiresPhp(unit)?\s*\(/,

  *php(file, { suite, target: { from, to, isUpgrading } }) {
    for (const declaration of (from ?? isUpgrading) ? suite.tests.declarationsIn(file) : []) {
      for (const { at, text } of requirementsOf(declaration)) {
        const requirement = readRequirement(text);
        const isPhp = requirement?.kind === 'PHP';
        const [now, before] = [to, from].map((version) => version && (isPhp ? lowestPhpFor(version) : String(version)));
        const bound = requirement && upperBound(requirement);
        if (!bound || !now || rank(now) < bound || (before && rank(before) >= bound)) continue;
        yield {
          at,
          severity: isPhp ? 'notice' : 'warning',
          message: `${declaration.name} requires ${text}, so PHPUnit ${to}${isPhp ? `, which needs PHP ${now},` : ''} always skips it. Remove it, or make it work there and drop the requirement.`,
        };
      }
    }
  },
};

function requirementsOf(declaration: Annotated): { at: Range; text: string }[] {
  const attributes = attributesNamed(declaration, /^RequiresPhp(unit)?$/i).map((at) => {
    const value = stringValue(at.args[0]?.value) ?? '';
    // A bare version is a constraint here, and a lower bound in a tag.
    return {
      at,
      text: `${/unit$/i.test(at.name) ? 'PHPUnit' : 'PHP'} ${/^\d+(\.\d+)?$/.test(value) ? `~${value}.0` : value}`,
    };
  });
  return attributes.length > 0
    ? attributes
    : tagsNamed(declaration.tags, 'requires').map((at) => ({ at, text: at.value }));
}

function rank(version: string): number {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map((part) => Number.parseInt(part, 10));
  return major * 1e6 + minor * 1e3 + patch;
}

/** The rank of the first version that is too new for a requirement. */
function upperBound(requirement: Requirement): number | undefined {
  if (requirement.kind !== 'PHP' && requirement.kind !== 'PHPUnit') return undefined;
  const { comparison, constraint = '' } = requirement;
  if (comparison)
    return /^(<=?|==?)$/.test(comparison.operator)
      ? rank(comparison.version) + Number(comparison.operator !== '<')
      : undefined;
  const bounds = constraint.split(/\s*\|+\s*/).map((range) => {
    const [, sign, version = ''] = /^([~^])(\d+(?:\.\d+){0,2})$/.exec(range) ?? [];
    const step = sign === '~' && version.split('.').length === 3 ? 1e3 : 1e6;
    return sign ? (Math.floor(rank(version) / step) + 1) * step : Number.POSITIVE_INFINITY;
  });
  return Math.max(...bounds);
}
