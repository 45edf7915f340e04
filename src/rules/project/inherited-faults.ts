import { basename } from 'node:path';
import { type ClassLike, isConcrete, type Method } from '../../php/outline.js';
import { isCompanionFile } from '../../phpunit/packages.js';
import { attributesNamed } from '../../suite/metadata.js';
import { contains } from '../../text/source-text.js';
import { isInPackage } from '../../util/paths.js';
import { isMetadataTag } from '../metadata/dead-tags.js';
import type { Check, Context, Diagnostic } from '../rule.js';
import { outdatedTestsOf } from './installed-tests.js';

const MOST_NAMED_TESTS = 8;

/** These are about a file, not about what it hands down. */
const UNINHERITED = ['test-class-name', 'package-test'];

interface Fault {
  source: ClassLike;
  diagnostic: Diagnostic;
  /** The tests that it bears on. Absent where the class does not even load. */
  tests?: Method[];
}

export const inheritedFaults: Check = {
  kinds: { 'inherited-fault': 'A parent or trait that is not part of the run does not work on the target.' },
  triggers: /\bextends\b/i,

  *php(file, context) {
    // A suite that passes on the target has no such fault, and a hook should not pay for the search.
    if (!context.target.isUpgrading || isInPackage(file.path)) return;
    for (const type of context.suite.tests.classesIn(file)) {
      const faults = faultsHandedTo(type, context);
      const [first] = [...faults.filter(({ tests }) => !tests), ...faults];
      if (first) yield describe(type, first, faults);
    }
  },
};

function faultsHandedTo(type: ClassLike, context: Context): Fault[] {
  const { hierarchy } = context.suite;
  const isOutside = ({ file }: ClassLike): boolean => !context.isInRun(file.path);
  // Packages that are updated together with PHPUnit will not stay as they are.
  const sources = hierarchy
    .lineage(type)
    .types.filter((above) => isOutside(above) && !isCompanionFile(above.file.path));
  if (sources.length === 0) return [];
  const parent = hierarchy.parentOf(type);
  const throughParent = parent && !isOutside(parent) ? hierarchy.lineage(parent).types : [];
  const named = outdatedTestsOf(type, context).map(({ method }) => method);
  const own = isConcrete(type) ? context.suite.tests.runBy(type).map(({ method }) => method) : [];
  const running = own.filter((test) => !named.includes(test));

  return sources.flatMap((source) =>
    context
      .faultsOf(source.file)
      .filter(
        ({ severity, rule = '', at }) =>
          severity === 'error' && !UNINHERITED.includes(rule) && contains(source, at.start),
      )
      .flatMap((diagnostic): Fault[] => {
        if (diagnostic.effect === 'unrelated' || diagnostic.effect === 'review') return [];
        if (diagnostic.effect === 'stops-run') return throughParent.includes(source) ? [] : [{ source, diagnostic }];
        const place = source.file.declarationAt(diagnostic.at.start);
        // The tags of a class are not inherited.
        if (place?.kind !== 'method') return [];
        if (diagnostic.rule === 'metadata-annotation' && !losesTags(place, context)) return [];
        const users = context.suite.callers.testsUsing(place);
        const tests = running.filter((test) => users.includes(test));
        return tests.length > 0 ? [{ source, diagnostic, tests }] : [];
      }),
  );
}

/** Whether tags that decide an outcome stop working. A package may have both them and their attributes. */
const losesTags = (method: Method, { target }: Context): boolean =>
  target.to.atLeast('12') &&
  attributesNamed(method).length === 0 &&
  method.tags.some((tag) => isMetadataTag(tag) && !/^(covers|uses|testdox|ticket|group)/.test(tag.name));

function describe(type: ClassLike, { source, diagnostic, tests }: Fault, all: Fault[]): Diagnostic {
  const { file } = source;
  const place = `${basename(file.path)}:${file.lineOf(diagnostic.at.start)}`;
  const [cause] = diagnostic.message.split(/(?<=\.) (?=[A-Z])/);
  const count = all.length > 1 ? `${all.length} faults, the first` : 'a fault';
  const remedy = isInPackage(file.path) ? 'Update that package.' : 'Migrate that file too.';
  const names = [...new Set(all.flatMap((fault) => fault.tests ?? []).map(({ name }) => name))];
  const rest = names.length > MOST_NAMED_TESTS ? ` and ${names.length - MOST_NAMED_TESTS} more` : '';
  const concerned = tests ? ` This concerns ${names.slice(0, MOST_NAMED_TESTS).join('(), ')}()${rest}.` : '';
  return {
    at: type.nameRange,
    kind: 'inherited-fault',
    effect: tests ? 'loses-tests' : 'stops-run',
    message: `It inherits ${count} from ${source.name} (${place}). ${cause} ${remedy}${concerned}`,
    concerns: tests && names.map((name) => `${type.label}::${name}`),
  };
}
