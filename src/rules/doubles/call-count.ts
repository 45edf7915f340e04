import { integerValue } from '../../php/literals.js';
import { type Call, chainOf } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';

/** The matcher in the `expects()` of a link's chain. */
export function matcherOf(link: Call): Call | undefined {
  const argument = chainOf(link).find(({ key }) => key === 'expects')?.args[0]?.value;
  const matcher = argument && assignedValue(argument, link.scope);
  return matcher?.kind === 'call' ? matcher : undefined;
}

/** How often a passing test can call the method that a link configures. */
export function callCount(link: Call): { least: number; most: number } {
  const matcher = matcherOf(link);
  const argument = matcher?.args[0]?.value;
  const count = integerValue(argument && assignedValue(argument, link.scope));
  switch (matcher?.key) {
    case 'never':
      return { least: 0, most: 0 };
    case 'once':
    case 'at':
      return { least: 1, most: 1 };
    case 'exactly':
      return { least: count ?? 0, most: count ?? Infinity };
    case 'atmost':
      return { least: 0, most: count ?? Infinity };
    case 'atleastonce':
      return { least: 1, most: Infinity };
    case 'atleast':
      return { least: count ?? 0, most: Infinity };
    default:
      return { least: 0, most: Infinity };
  }
}
