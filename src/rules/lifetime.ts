import type { Call } from '../php/syntax.js';
import type { Target } from '../phpunit/version.js';
import type { Diagnostic, Fix } from './rule.js';

/** When PHPUnit deprecated a method, and when it dropped it. */
export interface Lifetime {
  deprecated: string;
  gone: string;
}

export const REMOVED_API = 'removed-api';

export function describeEnd(what: string, { deprecated, gone }: Lifetime, { to }: Target): string {
  return to.atLeast(gone)
    ? `${what} is gone from PHPUnit ${gone}.`
    : `${what} is deprecated from PHPUnit ${deprecated} and gone from ${gone}.`;
}

/** A call that has a replacement. */
export function replaced(call: Call, lifetime: Lifetime, target: Target, replacement: string, fix: Fix): Diagnostic {
  const message = `${describeEnd(`${call.name}()`, lifetime, target)} Use ${replacement}.`;
  return { at: call.nameRange, message, fix, effect: target.to.atLeast(lifetime.gone) ? undefined : 'review' };
}

/** A call that a person has to rewrite. */
export function leftToPerson(call: Call, lifetime: Lifetime, target: Target, advice: string, fix?: Fix): Diagnostic {
  const severity = target.to.atLeast(lifetime.gone) ? 'error' : 'warning';
  return {
    at: call.nameRange,
    rule: REMOVED_API,
    severity,
    message: `${describeEnd(`${call.name}()`, lifetime, target)} ${advice}`,
    fix,
  };
}
