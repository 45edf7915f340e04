import { removeFromDoc } from '../../annotations/remove-tags.js';
import type { Tag } from '../../annotations/tags.js';
import type { PhpFile } from '../../php/file.js';
import type { Version } from '../../phpunit/version.js';
import type { Edit, Range } from '../../text/source-text.js';
import { cached, flatMapped, reachable } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import { type Context, type Diagnostic, type Fix, notice, safeFix, unsafeFix } from '../rule.js';
import { addAttributes } from './attributes.js';
import { type Converted, convertDeclaration } from './convert-declaration.js';
import { type Annotated, isCoverageTag, isFilteredAuthor, isMetadataTag } from './dead-tags.js';
import { isKept } from './kept-tags.js';

interface Unit extends Converted {
  declaration: Annotated;
  /** What leaves its own doc block. */
  removed: Range[];
  edits: Edit[];
}

/** The one fix for a set of linked doc blocks, or why there is none. */
interface Plan {
  fix?: Fix;
  advice: string;
  hasWork: boolean;
}

const ruleFor = (tag: Tag): string => (tag.name === 'depends' ? 'depends-annotation' : 'metadata-annotation');

const hasCoverageTags = (type: Annotated): boolean =>
  type.kind !== 'method' && [type, ...type.methods].some(({ tags }) => tags.some(isCoverageTag));

const planners = new Memo<Context['target'], Planner>();

export const plannerFor = (version: Version, context: Context): Planner =>
  planners.get(context.suite, context.target, () => new Planner(version, context));

/**
 * The findings of `rule` about annotations that attributes replace. One attribute hides all annotations beside it,
 * so both rules offer the same fix, which converts whole doc blocks.
 */
export function* attributeProblems(
  rule: string,
  file: PhpFile,
  context: Context,
  describe: (tags: Tag[]) => string,
): Generator<Diagnostic> {
  const { suite, target } = context;
  const version = target.attributes;
  if (!version) return;
  const planner = plannerFor(version, context);
  const mayConvert = (tag: Tag): boolean =>
    ruleFor(tag) === rule && (isMetadataTag(tag) || isFilteredAuthor(tag, file, suite));
  for (const declaration of suite.tests.declarationsIn(file)) {
    if (!declaration.tags.some(mayConvert)) continue;
    const { conversion, edits, links } = planner.unitOf(declaration);
    const own = conversion.tags.filter(
      (tag) => declaration.tags.includes(tag) && (tag.name !== 'author' || edits.length > 0),
    );
    const tags = own.filter((tag) => ruleFor(tag) === rule);
    const [first] = tags;
    if (!first) continue;
    const { fix, advice, hasWork } = planner.planOf(declaration);
    if (!hasWork || (edits.length === 0 && links.length === 0 && fix)) continue;
    yield {
      at: first,
      message: `${describe(tags)} ${advice}`,
      fix,
      severity: target.to.atLeast('10') ? 'error' : 'warning',
    };
    if (!fix) continue;
    if (first === own[0])
      for (const note of planner.notesOf(declaration, fix))
        yield { ...notice(declaration.nameRange, note), kind: `${rule}-differs` };
    if (rule === 'metadata-annotation') yield* planner.coverageNotices(declaration);
  }
}

class Planner {
  private readonly units = new Map<Annotated, Unit>();
  private readonly plans = new Map<Annotated, Plan>();
  private readonly heard = new Set<Annotated>();
  private readonly noticed = new Set<Annotated>();

  constructor(
    private readonly version: Version,
    private readonly context: Context,
  ) {}

  unitOf(declaration: Annotated): Unit {
    const { suite, target } = this.context;
    return cached(this.units, declaration, () => {
      const { conversion, links } = convertDeclaration(declaration, this.version, target, suite);
      // The tags that a class takes from a trait are for the trait to remove.
      const removed = conversion.removed.filter(
        ({ tag }) =>
          !target.keepAnnotations && declaration.tags.includes(tag) && !isKept(tag, declaration, this.context),
      );
      const removal = removeFromDoc(declaration.file, declaration, removed);
      return {
        declaration,
        conversion,
        links,
        removed,
        edits: [...removal, ...addAttributes(declaration, conversion.attributes, suite)],
      };
    });
  }

  planOf(start: Annotated): Plan {
    const known = this.plans.get(start);
    if (known) return known;
    const units = reachable([start], (declaration) => this.unitOf(declaration).links).map((declaration) =>
      this.unitOf(declaration),
    );
    const plan = this.decide(units);
    for (const { declaration } of units) cached(this.plans, declaration, () => plan);
    return plan;
  }

  /** A class without tags of its own has no finding, so its notes go with the tests that gave it attributes. */
  notesOf(declaration: Annotated, fix: Fix): string[] {
    const { conversion, links } = this.unitOf(declaration);
    const silent = links.filter(
      (link) => link.kind === 'class' && !this.unitOf(link).conversion.tags.some((tag) => link.tags.includes(tag)),
    );
    const borrowed = silent
      .filter((link) => !this.heard.has(link) && this.heard.add(link))
      .flatMap((link) => this.unitOf(link).conversion.notes);
    const dropped = conversion.losses.map((loss) => `The conversion drops a tag. ${loss}`);
    return [...new Set([...conversion.notes, ...borrowed, ...(fix.safety === 'safe' ? dropped : [])])];
  }

  /** One for each class whose coverage changes, at that class if it stands in this file. */
  *coverageNotices(declaration: Annotated): Generator<Diagnostic> {
    for (const type of [declaration, ...this.unitOf(declaration).links]) {
      const { coverageNote } = this.unitOf(type).conversion;
      const isToldThere = type.file !== declaration.file && hasCoverageTags(type);
      if (!coverageNote || isToldThere || this.noticed.has(type)) continue;
      this.noticed.add(type);
      const at = (type.file === declaration.file ? type : declaration).nameRange;
      yield { ...notice(at, coverageNote), kind: 'coverage-changes' };
    }
  }

  private decide(units: Unit[]): Plan {
    const { target, isActive, complete } = this.context;
    const edits = flatMapped(units, (unit) => unit.edits);
    const obstacle = flatMapped(units, ({ declaration, conversion }) => {
      const switchedOff = conversion.tags.find(
        (tag) => declaration.tags.includes(tag) && !isActive(ruleFor(tag), declaration.file, tag.start),
      );
      const reasons = switchedOff
        ? [`An attribute would hide @${switchedOff.name}, and ${ruleFor(switchedOff)} is switched off for it.`]
        : conversion.obstacles;
      return reasons.map((reason) =>
        units.length > 1 ? `${declaration.name} has to be converted with it. ${reason}` : reason,
      );
    })[0];
    if (obstacle) return { advice: obstacle, hasWork: true };
    const [loss] = flatMapped(units, (unit) => unit.conversion.losses);
    // Up to 11 the annotations still work, so leaving them loses nothing. From 12 it loses them all.
    // A complete migration leaves nothing that the target deprecates.
    if (loss && target.to.below('12') && !complete && edits.length > 0)
      return { advice: loss, fix: unsafeFix(edits), hasWork: true };
    return { advice: 'Use attributes.', fix: safeFix(edits), hasWork: edits.length > 0 };
  }
}

export function describeAnnotations(tags: Tag[], { to }: Context['target']): string {
  const names = [...new Set(tags.map(({ name }) => `@${name}`))].join(', ');
  return to.atLeast('12')
    ? `PHPUnit ${to} ignores ${names}.`
    : `PHPUnit 11 deprecates ${names}, and 12 ignores ${names.includes(',') ? 'them' : 'it'}.`;
}
