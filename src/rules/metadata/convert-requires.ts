import { type Comparison, type Requirement, readRequirement } from '../../annotations/requires.js';
import type { Tag } from '../../annotations/tags.js';
import { cached, groupBy } from '../../util/collections.js';
import { attribute, type Wanted } from './attributes.js';
import type { Conversion } from './conversion.js';

const NAMES = {
  PHP: 'RequiresPhp',
  PHPUnit: 'RequiresPhpunit',
  OS: 'RequiresOperatingSystem',
  OSFAMILY: 'RequiresOperatingSystemFamily',
};

// version_compare() puts 8.1.0 above 8.1, so padding the version has to move the bound.
const PADDED_OPERATORS: Record<string, string> = { '>': '>=', '<=': '<' };

/** An operator and three parts: the attribute would read a bare or short version as another constraint. */
export function inThreeParts({ operator, version }: Comparison): string {
  const [, numbers = '', suffix = ''] = /^(\d+(?:\.\d+)*)(.*)$/.exec(version) ?? [];
  const missing = Math.max(0, 3 - numbers.split('.').length);
  if (numbers === '' || missing === 0) return `${operator} ${version}`;
  return `${PADDED_OPERATORS[operator] ?? operator} ${numbers}${'.0'.repeat(missing)}${suffix.replace(/^\.$/, '')}`;
}

function spellComparison(comparison: Comparison, conversion: Conversion): string {
  const written = `${comparison.operator} ${comparison.version}`;
  const padded = inThreeParts(comparison);
  if (padded !== written && /^(==?|!=|<>)$/.test(comparison.operator))
    conversion.notes.push(`"${written}" never equalled a release. "${padded}" equals one: check that this is meant.`);
  return padded;
}

function requirementAttribute(tag: Tag, requirement: Requirement, conversion: Conversion): Wanted {
  switch (requirement.kind) {
    case 'PHP':
    case 'PHPUnit':
      return attribute(
        tag,
        NAMES[requirement.kind],
        requirement.comparison ? spellComparison(requirement.comparison, conversion) : (requirement.constraint ?? ''),
      );
    case 'extension':
      return attribute(
        tag,
        'RequiresPhpExtension',
        requirement.name,
        ...(requirement.comparison ? [spellComparison(requirement.comparison, conversion)] : []),
      );
    case 'function': {
      const [className = '', method] = requirement.name.split('::');
      return method === undefined
        ? attribute(tag, 'RequiresFunction', requirement.name)
        : attribute(tag, 'RequiresMethod', { className }, method);
    }
    case 'setting':
      return attribute(tag, 'RequiresSetting', requirement.name, requirement.value ?? '');
    default:
      return attribute(tag, NAMES[requirement.kind], requirement.name);
  }
}

/** Requirements with the same slot replace each other. */
export const slotOf = (requirement: Requirement): string =>
  requirement.kind in NAMES || !('name' in requirement) ? requirement.kind : `${requirement.kind} ${requirement.name}`;

const hasComparison = (requirement: Requirement): boolean =>
  'comparison' in requirement && requirement.comparison !== undefined;

const winnersByBlock = new WeakMap<Tag[], Set<Tag>>();

/** Of the `@requires` tags for one slot the last counts, and a comparison beats other forms. */
function findWinners(all: Tag[]): Set<Tag> {
  const stated = all.flatMap((tag) => {
    const requirement = tag.name === 'requires' ? readRequirement(tag.value) : undefined;
    return requirement ? { tag, requirement } : [];
  });
  const slots = [...groupBy(stated, ({ requirement }) => slotOf(requirement)).values()];
  return new Set(
    slots.flatMap(
      (rivals) => (rivals.findLast(({ requirement }) => hasComparison(requirement)) ?? rivals.at(-1))?.tag ?? [],
    ),
  );
}

/** `all` are the tags of the block. */
export function convertRequires(tag: Tag, all: Tag[], conversion: Conversion): void {
  const requirement = readRequirement(tag.value);
  if (!requirement) return;
  if (requirement.kind === 'setting' && requirement.value === undefined) {
    conversion.refuse(
      tag,
      `@requires setting ${requirement.name} gives no value, so PHPUnit always skipped the test. Add the value.`,
    );
    return;
  }
  const counts = cached(winnersByBlock, all, () => findWinners(all)).has(tag);
  conversion.take(tag, counts ? [requirementAttribute(tag, requirement, conversion)] : []);
}
