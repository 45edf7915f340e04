import source from '../../../stand-ins/Assertions.php';
import { removeArguments } from '../../php/code-edits.js';
import { shortName } from '../../php/namespace.js';
import { hasModifier, isPublic } from '../../php/outline.js';
import { type Call, type Node, positionalArguments } from '../../php/syntax.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern, renameCall } from '../api/rename-call.js';
import { leftToPerson } from '../lifetime.js';
import { type Check, type Context, type Fix, safeFix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { asReceiver, assertPrefix, propertyRead } from './arguments.js';
import { ownPrefix, reachesPhpunit, redirect, redirectCallee } from './stand-in-call.js';

const ON_ATTRIBUTE = callPattern(
  'assertAttribute(Not)?(Contains(Only)?|Count|Equals|Empty|Same|InstanceOf|InternalType)',
  'assertAttribute(Greater|Less)Than(OrEqual)?',
  '(read|getObject|getStatic)Attribute',
  'attribute(EqualTo)?(?=\\s*\\(|$)',
);
const LIFETIME = { deprecated: '8', gone: '9' };
const READER = 'readAttribute';

export const attributeAssertions: Check = {
  kinds: { 'attribute-assertion': 'assertAttribute*(), readAttribute() and attribute() are gone from PHPUnit 9.' },
  triggers: ON_ATTRIBUTE,

  *php(file, context) {
    const { suite, target } = context;
    for (const call of file.callsMatching(ON_ATTRIBUTE)) {
      if (!reachesPhpunit(call, suite)) continue;
      const advice = 'Assert on what the object shows, or read the property with ReflectionProperty.';
      yield { ...leftToPerson(call, LIFETIME, target, advice, fixFor(call, context)), kind: 'attribute-assertion' };
    }
  },
};

function fixFor(call: Call, context: Context): Fix | undefined {
  const key = shortName(call.key);
  const values = positionalArguments(call);
  if (!values) return undefined;
  if (key.startsWith('assert')) return assertOnValue(call, values, context);
  const [first, second] = values;
  if (!first || !second || context.target.to.below(LIFETIME.gone)) return undefined;
  if (key === 'attribute') return redirect(call, source, 'attributeSatisfies', context);
  if (key !== 'attributeequalto') return redirect(call, source, READER, context);
  const { file } = call.scope;
  const rest = values.slice(1).map((value) => file.slice(value));
  const text = `(${assertPrefix(call)}equalTo(${rest.join(', ')}), ${file.slice(first)})`;
  return redirect(call, source, 'attributeSatisfies', context, [file.replace(call.parentheses, text)]);
}

/** Each of these assertions read the property, and handed it to the plain one of the same name. */
function assertOnValue(call: Call, values: Node[], context: Context): Fix | undefined {
  const { suite, target } = context;
  const { file } = call.scope;
  const position = call.key.endsWith('empty') ? 0 : 1;
  const [name, holder] = values.slice(position);
  if (!name || !holder) return undefined;
  const plain = shortName(call.name).replace(/attribute/i, '');
  const reading = (text: string): Edit[] => [
    ...removeArguments(call, (at) => at === position),
    file.replace(holder, text),
  ];
  const property = publicProperty(call, holder, name, suite);
  const isContains = /contains$/i.test(plain);
  // Whether the suite predates 9 may be unknown to the rule for assertContains(). Here it is plain.
  if (property && (!isContains || target.from))
    return safeFix([...renameCall(call, plain, target), ...reading(`${asReceiver(call, holder)}->${property}`)]);
  if (target.to.below(LIFETIME.gone)) return undefined;
  const read = reading(`${ownPrefix(call)}${READER}(${file.slice(holder)}, ${file.slice(name)})`);
  if (!isContains || target.from)
    return withStandIns(source, [READER], call.scope, context, [...renameCall(call, plain, target), ...read]);
  const loose = plain.replace(/^assert/i, 'assertHaystack');
  return withStandIns(source, [READER, loose], call.scope, context, [redirectCallee(call, loose), ...read]);
}

function publicProperty(call: Call, holder: Node, name: Node, suite: Suite): string | undefined {
  // Of no object PHPUnit read nothing, where `->` would give null.
  const field = suite.types.of(holder, call.scope)?.length === 1 ? propertyRead(call, holder, name, suite) : undefined;
  return field && isPublic(field) && !hasModifier(field, 'static') ? field.name.slice(1) : undefined;
}
