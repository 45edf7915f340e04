import { type Reference, referToClass } from '../../php/import-edits.js';
import type { Scope } from '../../php/outline.js';
import type { Suite } from '../../suite/suite.js';

export const MOCK_OBJECTS = 'PHPUnit\\Framework\\MockObject\\';

export const referTo = (
  name: string,
  { file, namespace }: Pick<Scope, 'file' | 'namespace'>,
  suite: Suite,
): Reference => referToClass(file, namespace, name, (other) => suite.project.hasClassFile(other, file));
