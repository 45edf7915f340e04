import { shortName } from '../../php/namespace.js';
import { lastKnown, methodOn } from '../../phpunit/model/index.js';
import { TEST_CASE } from '../../phpunit/names.js';
import { RENAMES } from '../../phpunit/renames.js';
import { oldestOf, type Version } from '../../phpunit/version.js';
import { type Check, safeFix } from '../rule.js';

const NAMED_ARGUMENT = /[(,]\s*[a-z]\w*:[^:]/i;

const parametersOn = (method: string, version: Version): string[] | undefined =>
  methodOn(TEST_CASE, method, version)?.parameters.map(({ name }) => name.slice(1));

export const argumentNames: Check = {
  kinds: { 'argument-name': 'A named argument has a name that the parameter no longer has.' },
  triggers: NAMED_ARGUMENT,

  *php(file, { suite, target }) {
    const { to } = target;
    const methods = file.methods.filter((method) => file.bodyMatches(method, NAMED_ARGUMENT));
    for (const call of methods.flatMap((method) => file.body(method)?.calls ?? [])) {
      const key = shortName(call.key);
      const present = call.args.some(({ label }) => label) ? parametersOn(key, to) : undefined;
      if (!present || !suite.calls.toPhpunit(call)) continue;
      const formerKeys = [key, ...[...RENAMES].flatMap(([old, fresh]) => (fresh.to.toLowerCase() === key ? old : []))];
      for (const { label = '', start } of call.args) {
        if (label === '' || present.includes(label)) continue;
        const old = lastKnown(to, (version) =>
          formerKeys.map((former) => parametersOn(former, version)).find((names) => names?.includes(label)),
        );
        if (!old) continue;
        const at = { start, end: start + label.length };
        const name = old.length === present.length ? present[old.indexOf(label)] : undefined;
        const fitsAll = name && parametersOn(key, oldestOf(target))?.includes(name);
        yield {
          at,
          kind: 'argument-name',
          message: `On PHPUnit ${to}, ${call.name}() has no parameter $${label}. It takes ${present.join(', ')}: pass them by position.`,
          fix: fitsAll ? safeFix([file.replace(at, name)]) : undefined,
        };
      }
    }
  },
};
