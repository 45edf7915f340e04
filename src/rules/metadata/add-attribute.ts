import { removeFromDoc } from '../../annotations/remove-tags.js';
import type { ClassLike, Method } from '../../php/outline.js';
import type { Edit, Range } from '../../text/source-text.js';
import type { Context } from '../rule.js';
import { plannerFor } from './attribute-plan.js';
import { type Argument, addAttributes, attribute, missingAttributes, wantedIdentity } from './attributes.js';

export interface AttributeOptions {
  /** A string is written as a literal. */
  args?: (Argument | string)[];
  /** Parts of the declaration's doc block that leave in the same fix. */
  removing?: readonly Range[];
}

/**
 * The edits that give a class or method one of PHPUnit's attributes, or none if it has it. On 10 and 11 an attribute
 * hides the annotations beside it, so these edits convert those too. Undefined where that cannot be done safely, where
 * the run writes no attributes, and for a trait, on which PHPUnit reads none.
 */
export function addAttribute(
  declaration: ClassLike | Method,
  name: string,
  context: Context,
  { args = [], removing = [] }: AttributeOptions = {},
): Edit[] | undefined {
  const { suite, target } = context;
  const { file, doc } = declaration;
  if (!target.attributes || declaration.kind === 'trait') return undefined;
  const wanted = attribute(undefined, name, ...args);
  if (missingAttributes(declaration, [wanted]).length === 0) return removeFromDoc(file, declaration, removing);

  const planner = plannerFor(target.attributes, context);
  const { conversion, removed } = planner.unitOf(declaration);
  const plan = conversion.tags.length > 0 ? planner.planOf(declaration) : undefined;
  const converting = plan?.fix?.safety === 'safe' ? plan.fix.edits : undefined;
  if (plan && !converting && target.attributes.below('12')) return undefined;

  const isBrought =
    converting && conversion.attributes.some((other) => wantedIdentity(other) === wantedIdentity(wanted));
  const added = isBrought ? [] : addAttributes(declaration, [wanted], suite, name + JSON.stringify(args));
  if (removing.length === 0 || !doc) return [...(converting ?? []), ...added];
  // Both would rewrite the doc block, so one edit makes both cuts.
  const others = converting?.filter(
    ({ path, start, end }) => path !== file.path || end <= doc.start || start >= doc.end,
  );
  return [
    ...(others ?? []),
    ...removeFromDoc(file, declaration, [...(converting ? removed : []), ...removing]),
    ...added,
  ];
}
