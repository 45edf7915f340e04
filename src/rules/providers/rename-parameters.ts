import { bodyOf } from '../../php/file.js';
import type { Method } from '../../php/outline.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit, Range } from '../../text/source-text.js';
import { familyOf } from './make-static.js';
import { dataOf, feedsOf } from './uses.js';

const USES_NAMES = /\b(compact|extract|get_defined_vars|eval|require|include)(_once)?\b|\$\$|\$\{/i;
const IS_FREE_NAME = /^(?!this$|GLOBALS$|_[A-Z]+$)[A-Za-z_]\w*$/;

/** The key that all sets of a test agree on at each place. */
function commonKeys(test: Method, suite: Suite): (string | undefined)[] | undefined {
  const data = feedsOf(test, suite).flatMap((feed) => dataOf(feed, suite));
  const isUnread =
    feedsOf(test, suite).some(({ methods }) => methods.length === 0) || data.some((sets) => sets.mayHideKeys());
  const common: (string | undefined)[] = [];
  for (const { keys, isOpen } of data.flatMap(({ shapes }) => shapes)) {
    const firstNamed = keys.findIndex((key) => key !== undefined);
    for (let place = firstNamed; place >= 0 && place < keys.length; place++) {
      common[place] ??= keys[place];
      if (isOpen || keys[place] === undefined || common[place] !== keys[place]) return undefined;
    }
  }
  return isUnread ? undefined : Array.from(common);
}

/** Names a test's parameters as the keys in its data sets are, and adds those that it lacks. */
export function adoptKeys(test: Method, suite: Suite): Edit[] | undefined {
  const { file, parameters } = test;
  const keys = commonKeys(test, suite);
  const body = bodyOf(test);
  if (!keys || !body || body.unparsed + body.classes.length > 0 || file.bodyMatches(test, USES_NAMES)) return undefined;
  const changed = keys.flatMap((key, place) => {
    const old = parameters[place]?.name;
    return (key === undefined && old) || `$${key}` === old ? [] : { old, key };
  });
  const code = file.text.slice(test.signatureStart, test.end);
  const isUsable = ({ key }: { key?: string }): boolean =>
    key !== undefined && IS_FREE_NAME.test(key) && !new RegExp(`\\$${key}\\b`).test(code);
  const isDistinct = new Set(changed.map(({ key }) => key)).size === changed.length;
  const isCalledByName = suite.callers
    .of(test)
    .some((caller) =>
      bodyOf(caller)?.calls.some(({ key, args }) => key === test.key && args.some(({ label }) => label)),
    );
  if (!changed.every(isUsable) || !isDistinct || isCalledByName || parameters.at(-1)?.isVariadic) return undefined;

  const added = changed.flatMap(({ old, key }) => (old ? [] : `$${key} = null`));
  const addition = added.length > 0 ? addParameters(test, added, suite) : [];
  const names = new Map(changed.flatMap(({ old, key }) => (old ? [[old, `$${key}`] as const] : [])));
  return addition && [...renameVariables(test, names), ...addition];
}

/** Appends optional parameters, unless an override would then lack them. */
export function addParameters(test: Method, added: string[], suite: Suite): Edit[] | undefined {
  const { file } = test;
  if (familyOf(test, suite).size > 1) return undefined;
  const last = test.parameters.at(-1);
  if (!last) return [file.insert(test.parametersEnd - 1, added.join(', '))];
  const separator = file.startsLine(last.start) ? `,${file.eolAt(last.start)}${file.indentAt(last.start)}` : ', ';
  return [file.insert(last.end, added.map((parameter) => separator + parameter).join(''))];
}

function renameVariables(test: Method, names: Map<string, string>): Edit[] {
  const { file } = test;
  const inText = ({ start, end }: Range, isEscaped: (before: string) => boolean): Edit[] =>
    [...file.text.slice(start, end).matchAll(/(\\*)(\$[\w\x80-\uffff]+)/g)].flatMap(
      ({ 1: slashes = '', 2: name = '', index }) => {
        const at = start + index + slashes.length;
        const renamed = isEscaped(slashes) ? undefined : names.get(name);
        return renamed ? file.replace({ start: at, end: at + name.length }, renamed) : [];
      },
    );
  const { tokens, comments } = file.scan({ start: test.signatureStart, end: test.end });
  // The doc block and TestDox name parameters too.
  const prose = [{ start: test.doc?.start ?? test.headStart, end: test.signatureStart }, ...comments];
  return [
    ...prose.flatMap((range) => inText(range, () => false)),
    ...tokens.flatMap((token, place) => {
      const isVariable = token.kind === 'variable' && tokens[place - 1]?.key !== '::';
      const holdsVariables = token.kind === 'string' && !/^(b?'|<<<[ \t]*')/i.test(token.text);
      return isVariable || holdsVariables ? inText(token, (slashes) => slashes.length % 2 === 1) : [];
    }),
  ];
}
