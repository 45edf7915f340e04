// Small pieces of PHP that work on one PHPUnit release and break on the next, derived from the recorded declarations.
// They are read here without the product's own queries, which are among the things under test.

const TEST_CASE = /^PHPUnit[\\_]Framework[\\_](TestCase|Assert)$/;
const DOUBLE = 'PHPUnit\\Framework\\MockObject\\MockObjectInternal';
const isHead = (line) => !/[($]|\bconst /.test(line);

function readMember(line, owner) {
  const [, flags, name, list, returned] = /^([a-z ]* |)(\$?\w+)(?:\((.*)\)(?::(.+))?)?$/.exec(line);
  const has = (flag) => flags.includes(flag);
  const parameters = list === undefined ? undefined : list.split(',').filter(Boolean);
  const required = parameters?.filter((parameter) => !/=|\.\.\./.test(parameter)).length;
  return { key: parameters ? `${name.toLowerCase()}()` : name, name, owner, has, parameters, required, returned };
}

/** A class with all that it inherits, private members aside. */
function readClass(api, name) {
  const head = api[name]?.find(isHead);
  if (!head) return undefined;
  const above = /(?:extends|implements) .*/.exec(head)?.[0].split(/[ ,]/) ?? [];
  const inherited = above.toReversed().flatMap((parent) => [...(readClass(api, parent)?.members ?? [])]);
  const own = api[name].filter((line) => !isHead(line)).map((line) => readMember(line, name));
  const members = new Map([...inherited, ...own.map((member) => [member.key, member])]);
  for (const member of own) if (member.has('private')) members.delete(member.key);
  const words = head.split(/ (?:extends|implements) /)[0].split(' ');
  return { name, members, has: (word) => words.includes(word) };
}

const rooted = (code) => code.replace(/(?<![\w$\\])[A-Z][\w\\]+/g, '\\$&').replaceAll('=?', '=null');
const values = (count) => Array.from({ length: count }, (_, place) => `$value${place}`).join(', ');
const inTest = (code) => `extends \\PHPUnit\\Framework\\TestCase { ${code} }`;

function subclass(type, code) {
  if (TEST_CASE.test(type.name)) return inTest(code);
  return `${type.has('interface') ? 'implements' : 'extends'} \\${type.name} { ${code} }`;
}

function use(type, { name, has, parameters }, count, { fromOutside = false, statically = false } = {}) {
  const isInside = !fromOutside && (has('protected') || TEST_CASE.test(type.name));
  if (isInside && (type.has('final') || type.has('trait'))) return undefined;
  if (name === '__construct' && !isInside && !type.has('abstract') && !type.has('interface'))
    return `{ function probe() { new \\${type.name}(${values(count)}); } }`;
  const rest = parameters ? `${name}(${values(count)})` : name;
  const isStatic = statically || has('const') || (has('static') && !isInside) || name === '__construct';
  if (name === '__construct') return subclass(type, `function __construct() { parent::${rest}; }`);
  const receiver = isInside ? (isStatic ? 'self' : '$this') : isStatic ? `\\${type.name}` : '$object';
  const access =
    isStatic || (has('static') && !parameters) ? `${receiver}::${rest}` : `${receiver}->${rest.replace(/^\$/, '')}`;
  if (isInside) return subclass(type, `${statically ? 'static ' : ''}function probe() { return ${access}; }`);
  return `{ function probe(${isStatic ? '' : `\\${type.name} $object`}) { return ${access}; } }`;
}

function override(type, { name, has, parameters, returned }) {
  const head = `${has('protected') ? 'protected' : 'public'} ${has('static') ? 'static ' : ''}function ${name}`;
  return subclass(
    type,
    `${head}(${rooted(parameters.join(', '))})${returned ? `: ${rooted(returned)}` : ''} { throw new \\Exception(); }`,
  );
}

/** What became of a member, each with the code that it breaks. */
function* memberChanges(type, old, now) {
  if (!now && old.name === '__construct' && !type.has('abstract'))
    return yield ['is gone', old.parameters.length > 0 && use(type, old, old.parameters.length)];
  if (!now) return yield ['is gone', use(type, old, old.required)];
  if (now.has('protected') && !old.has('protected') && old.name !== '__construct')
    yield ['is protected', use(type, old, old.required, { fromOutside: true })];
  if (!old.parameters) return;
  if (now.has('warns') && !old.has('warns')) yield ['is deprecated', use(type, old, old.required)];
  if (old.has('static') && !now.has('static'))
    yield ['is not static', use(type, old, old.required, { statically: true })];
  if (now.required > old.required) yield ['needs more arguments', use(type, old, old.required)];
  if (now.parameters.length < old.parameters.length && !now.parameters.at(-1)?.includes('...'))
    yield ['takes fewer arguments', use(type, old, old.parameters.length)];
  if (type.has('final') || type.has('trait') || old.has('final')) return;
  if (now.has('final')) return yield ['is final', override(type, old)];
  const isStricter =
    (now.returned && !old.returned) ||
    (now.returned === 'never' && old.returned !== 'never') ||
    now.has('static') !== old.has('static') ||
    (old.has('protected') && !now.has('protected')) ||
    (now.parameters.length > old.parameters.length && !old.parameters.at(-1)?.includes('...'));
  if (isStricter && old.name !== '__construct') yield ['has another signature', override(type, old)];
}

function* classChanges(name, before, after) {
  // What a double has beyond its public interface moved to a second one.
  const whole = /\\MockObject\\(MockObject|Stub)$/.test(name) ? readClass(after, DOUBLE) : undefined;
  const [old, now] = [readClass(before, name), whole ?? readClass(after, name)];
  if (!now) {
    const isAttribute = name.includes('\\Attributes\\');
    return yield [
      'is gone',
      isAttribute ? inTest(`#[\\${name}] function probe() {}`) : `{ function probe() { \\${name}::probe(); } }`,
    ];
  }
  if (now.has('final') && !old.has('final')) yield ['is final', subclass(old, '')];
  const closed = now.has('final') ? { ...old, has: (word) => word === 'final' || old.has(word) } : old;
  for (const member of old.members.values())
    for (const [change, code] of member.owner === name
      ? memberChanges(closed, member, now.members.get(member.key))
      : [])
      yield [`::${member.name} ${change}`, code];
  for (const member of TEST_CASE.test(name) ? now.members.values() : [])
    if (member.owner === name && member.has('final') && !old.members.has(member.key))
      yield [`::${member.name} is new and final`, inTest(`function ${member.name}() {}`)];
}

function* functionChanges(namespace, before, after) {
  const names = (api) => (api[namespace] ?? []).map((line) => readMember(line).name);
  for (const name of names(before).filter((old) => !names(after).includes(old)))
    yield [`${name} is gone`, inTest(`function probe() { \\${namespace.replace(/^\\/, '')}${name}($value); }`)];
}

/** Each probe is a class without its name, on one line. */
export function probesBetween(before, after) {
  return Object.keys(before)
    .filter((name) => before[name].join() !== after[name]?.join())
    .flatMap((name) =>
      [...(name.endsWith('\\') ? functionChanges : classChanges)(name, before, after)]
        .filter(([, code]) => code)
        .map(([change, code]) => ({ about: `${name}${/^::/.test(change) ? '' : ' '}${change}`, code })),
    );
}
