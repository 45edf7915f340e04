import { bodyOf } from '../../php/file.js';
import { type Scope, scopeOf } from '../../php/outline.js';
import { descendants, isOperation, isVariable, type Member } from '../../php/syntax.js';
import { type ApiMember, classOn, fieldOn, lastKnown, methodOn, sinceWhen } from '../../phpunit/model/index.js';
import { mayPredate, oldestOf, type Version } from '../../phpunit/version.js';
import { capitalized } from '../../text/words.js';
import { type Check, type Context, type Diagnostic, safeFix } from '../rule.js';
import { projectClassOf } from './callee.js';
import { EXPORTER, replaceByNew } from './replacements.js';
import { MAY_USE_PHPUNIT, suspectNames } from './suspect-names.js';

export const removedFields: Check = {
  kinds: { 'field-gone': 'A property or constant of PHPUnit is gone, or private.' },
  triggers: MAY_USE_PHPUNIT,

  *php(file, context) {
    const { fields } = suspectNames(file, context.target.to, context.suite);
    if (!fields) return;
    for (const method of file.allClasses.flatMap((type) => type.methods)) {
      const block = file.bodyMatches(method, fields) ? bodyOf(method)?.block : undefined;
      for (const node of block ? descendants(block) : []) {
        const found = node.kind === 'member' && fields.test(node.name) && check(node, scopeOf(method), context);
        if (found) yield found;
      }
    }
  },
};

function check(member: Member, scope: Scope, context: Context): Diagnostic | undefined {
  const { suite, target } = context;
  const { receiver, isStatic, parent } = member;
  const name = isStatic ? member.name : `$${member.name}`;
  const own = projectClassOf(receiver, scope, suite);
  const declared = (own ? suite.hierarchy.relativesOf(own) : []).flatMap((type) => [
    ...type.properties,
    ...type.constants,
  ]);
  if (declared.some((field) => field.name === name) || (own && !suite.hierarchy.isInReach(own))) return undefined;
  const classOf = suite.calls.isGuarded(member, scope) ? undefined : suite.calls.receiverOf({ receiver, scope });
  const className = classOf?.(target.to);
  if (!classOf || !className || !classOn(className, target.to)) return undefined;

  const on = (version: Version): ApiMember | undefined =>
    [fieldOn(classOf(version) ?? '', name, version)].find((field) => field?.visibility !== 'private');
  const gone = lastKnown(target.to, on) && sinceWhen(target.to, (version) => !on(version));
  // Code that has passed since then uses a property of its own, which it never declared.
  if (!gone || (!isStatic && !mayPredate(target, gone))) return undefined;
  const message = `${name} is gone from PHPUnit ${gone}, or private there.`;
  const found = { at: member, kind: 'field-gone', isFallback: true };
  const isWritten = isOperation(parent, '=') && parent.children[0] === member;
  const edits =
    name === '$exporter' &&
    isVariable(receiver, '$this') &&
    !isWritten &&
    replaceByNew(member, member.end, EXPORTER, scope, context);
  if (edits) return { ...found, message: `${message} Use a new ${EXPORTER}.`, fix: safeFix(edits) };
  const getter = [member.name, `get${capitalized(member.name)}`].find((method) =>
    [target.to, oldestOf(target)].every((version) => methodOn(className, method, version)?.parameters.length === 0),
  );
  return getter && !isWritten && !isStatic && !own
    ? {
        ...found,
        message: `${message} Use ${getter}().`,
        fix: safeFix([scope.file.replace({ start: member.end - member.name.length, end: member.end }, `${getter}()`)]),
      }
    : { ...found, message: `${message} Keep the value in the suite's own code.` };
}
