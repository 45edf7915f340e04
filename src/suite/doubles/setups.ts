import { shortName } from '../../php/namespace.js';
import type { Call } from '../../php/syntax.js';
import { words } from '../../text/words.js';
import { type Setup, textOf } from './values.js';

const STUB_FACTORIES = words('createstub createconfiguredstub createstubforintersectionofinterfaces');

/** The methods of a test case that return a double with none of its own code left. */
export const FULL_FACTORIES = new Set([
  ...STUB_FACTORIES,
  ...words('createmock createconfiguredmock createmockforintersectionofinterfaces'),
]);

/** The methods of a test case or builder that return a double. */
export const FACTORIES = new Set([
  ...FULL_FACTORIES,
  ...words(`createpartialmock createtestproxy getmock getstub getmockforabstractclass getmockfortrait getmockfromwsdl
    getmockwithoutinvokingtheoriginalconstructor`),
]);

export const createsStub = ({ key }: Call): boolean => key === 'getstub' || STUB_FACTORIES.includes(key);

export const isArgumentRule = ({ key }: Call): boolean =>
  /^with(consecutive|anyparameters|parametersets\w+)?$/.test(key);

/** Whether a call is `expects($this->any())`, which says no more than its absence. */
export function expectsAny({ key, args }: Call): boolean {
  const count = args[0]?.value;
  return key === 'expects' && count?.kind === 'call' && shortName(count.key) === 'any';
}

/** Whether a link of a setup is one that stubs lack. */
export const needsMock = (link: Call): boolean =>
  isArgumentRule(link) || (/^(expects|id|after)$/.test(link.key) && !expectsAny(link));

export const methodNameOf = (setup: Setup): string | undefined => textOf(setup.methodName)?.toLowerCase();

/** Whether two setups are surely for one method of one double. */
export function isSameMethod(a: Setup, b: Setup): boolean {
  const isOneThing = (key: 'targets' | 'methodName'): boolean =>
    a[key].length === 1 && b[key].length === 1 && a[key][0] === b[key][0];
  const name = methodNameOf(a);
  return isOneThing('targets') && (isOneThing('methodName') || (name !== undefined && name === methodNameOf(b)));
}
