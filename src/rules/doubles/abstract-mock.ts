import { replaceLink } from '../../php/code-edits.js';
import { classValue, quote, stringList } from '../../php/literals.js';
import { type Call, chainOf, isWord } from '../../php/syntax.js';
import type { Edit } from '../../text/source-text.js';
import { uniqueBy } from '../../util/collections.js';
import { callPattern } from '../api/rename-call.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Rule, safeFix } from '../rule.js';
import { builderChain, OPTIONS } from './builder-links.js';

const LIFETIME = { deprecated: '11', gone: '12' };
const FOR_ABSTRACT = callPattern('getMockForAbstractClass');
const METHODS_POSITION = 6;

export const abstractMock: Rule = {
  id: 'abstract-mock',
  summary: 'Replaces getMockForAbstractClass() with a builder that lists the abstract methods.',
  severity: 'error',
  fix: 'safe',
  since: '11',
  alsoReports: [REMOVED_API],
  triggers: callPattern('getMockForAbstractClass', 'setMethods'),

  *php(file, { suite, target }) {
    for (const call of file.callsMatching(FOR_ABSTRACT)) {
      const builder = suite.calls.builderOf(call);
      if (!builder && !suite.calls.toPhpunit(call)) continue;
      // That call is replaced first, and this one in the next pass.
      if (builder && chainOf(call).some(({ key }) => key === 'setmethods')) continue;
      const methods = suite.hierarchy.methodNames(classValue((builder ?? call).args[0]?.value, call.scope), file);
      const edits = methods && (builder ? endChain(call, builder, methods) : startChain(call, methods));
      if (edits) yield replaced(call, LIFETIME, target, 'a builder with onlyMethods()', safeFix(edits));
      else
        yield leftToPerson(
          call,
          LIFETIME,
          target,
          'Use a builder whose onlyMethods() lists the abstract methods, or a subclass. Not all of the class or of its options can be seen here.',
        );
    }
  },
};

interface Methods {
  all: string[];
  abstract: string[];
}

/** No link where that doubles everything anyway, as for an interface. Nothing, where a listed method does not exist. */
function onlyMethods({ all, abstract }: Methods, listed: string[] | undefined): string[] | undefined {
  if (!listed?.every((name) => all.some((other) => other.toLowerCase() === name.toLowerCase()))) return undefined;
  const names = uniqueBy([...listed, ...abstract], (name) => name.toLowerCase()).filter(
    (name) => !/^__(con|de)struct$|^__clone$/i.test(name),
  );
  return abstract.length === all.length ? [] : [`onlyMethods([${names.map(quote).join(', ')}])`];
}

function startChain(call: Call, methods: Methods): Edit[] | undefined {
  const listed = call.args[METHODS_POSITION]?.value;
  const links = onlyMethods(methods, !listed || isWord(listed, 'null') ? [] : stringList(listed));
  const { constructorArguments, className, callsConstructor, callsClone, autoloads, clonesArguments } = OPTIONS;
  const chain =
    links &&
    builderChain(
      call,
      [constructorArguments, className, callsConstructor, callsClone, autoloads, () => [], clonesArguments],
      links,
    );
  return chain ? [call.scope.file.replace({ start: call.nameRange.start, end: call.end }, chain)] : undefined;
}

function endChain(call: Call, builder: Call, methods: Methods): Edit[] | undefined {
  const chain = chainOf(call);
  // A builder in a variable may have been given a list elsewhere.
  if (!chain.includes(builder) || chain.some(({ key }) => key === 'addmethods' || key === 'setmethodsexcept'))
    return undefined;
  const earlier = chain.filter(({ key }) => key === 'onlymethods');
  const lists = earlier.map((link) => stringList(link.args[0]?.value));
  const links = onlyMethods(methods, lists.includes(undefined) ? undefined : lists.flatMap((list) => list ?? []));
  return links && [...earlier.map((link) => replaceLink(link, [])), replaceLink(call, [...links, 'getMock()'])];
}
