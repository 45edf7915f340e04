import { callsIn } from '../../php/file.js';
import type { Method } from '../../php/outline.js';
import { type Call, isOnSelf } from '../../php/syntax.js';
import type { Suite } from '../../suite/suite.js';

/** The calls that a test class and its relatives make to one of their helpers. */
export const callsTo = (helper: Method, suite: Suite): Call[] =>
  suite.callers
    .of(helper)
    .flatMap((caller) => callsIn(caller, /./).filter((call) => call.key === helper.key && isOnSelf(call)));
