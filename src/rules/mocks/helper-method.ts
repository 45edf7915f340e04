import { appendMethod, type Lines } from '../../php/code-edits.js';
import { referToClass } from '../../php/import-edits.js';
import type { ClassLike } from '../../php/outline.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { freeName } from '../../text/words.js';

export interface Helper {
  name: string;
  /** Its first comment line, by which it is known again. */
  purpose: string;
  /** `refer` gives the way to write one of PHPUnit's classes. */
  code(name: string, refer: (className: string) => string): Lines;
}

/** The name of a private helper in a test class, and the edits that add it if it is not there yet. */
export function provideHelper(owner: ClassLike, helper: Helper, suite: Suite): { name: string; edits: Edit[] } {
  const present = owner.methods.find((method) => method.doc?.text.includes(helper.purpose));
  if (present) return { name: present.name, edits: [] };
  const { file, namespace } = owner;
  // Two traits of one class must not bring the same method.
  const base = owner.kind === 'trait' ? `${helper.name}In${owner.name}` : helper.name;
  const name = freeName(base, (candidate) => {
    const inherited = suite.hierarchy.findMethod(owner, candidate);
    return inherited !== undefined && !inherited.doc?.text.includes(helper.purpose);
  });
  const edits: Edit[] = [];
  const refer = (className: string): string => {
    const reference = referToClass(file, namespace, `PHPUnit\\Framework\\${className}`, (other) =>
      suite.project.hasClassFile(other, file),
    );
    edits.push(...reference.edits);
    return reference.text;
  };
  const lines = [`/** ${helper.purpose} */`, ...helper.code(name, refer)];
  return { name, edits: [...edits, appendMethod(owner, lines)] };
}
