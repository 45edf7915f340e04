import { words } from '../text/words.js';

export const TEST_CASE = 'PHPUnit\\Framework\\TestCase';
export const ASSERT = 'PHPUnit\\Framework\\Assert';
export const MOCK_BUILDER = 'PHPUnit\\Framework\\MockObject\\MockBuilder';
export const MATCHER = 'PHPUnit\\Framework\\MockObject\\Rule\\InvocationOrder';
export const ATTRIBUTES = 'PHPUnit\\Framework\\Attributes\\';

export const FIXTURE_METHODS = new Set(
  words('setup teardown setupbeforeclass teardownafterclass assertpreconditions assertpostconditions'),
);

// Other packages have put classes into PHPUnit\Extensions, so those are listed.
const OWN_CLASS =
  /^PHPUnit(?:[\\_](?:Framework|Util|Runner|TextUI)[\\_]|\\(?:Event|Logging|Metadata|TestRunner)\\|[\\_]Exception$|[\\_]Extensions[\\_](?:GroupTestSuite|PhptTest(?:Case|Suite)|RepeatedTest|TestDecorator|TicketListener)$)/i;

export const isPhpunitClass = (name: string): boolean => OWN_CLASS.test(name);

const IRREGULAR: Record<string, string> = {
  Framework_Error: 'Framework_Error_Error',
  Framework_Constraint: 'Framework_Constraint_Constraint',
  Framework_Constraint_And: 'Framework_Constraint_LogicalAnd',
  Framework_Constraint_Or: 'Framework_Constraint_LogicalOr',
  Framework_Constraint_Not: 'Framework_Constraint_LogicalNot',
  Framework_Constraint_Xor: 'Framework_Constraint_LogicalXor',
  Framework_Constraint_PCREMatch: 'Framework_Constraint_RegularExpression',
  Framework_Constraint_StringMatches: 'Framework_Constraint_StringMatchesFormatDescription',
  Framework_Constraint_ExceptionMessageRegExp: 'Framework_Constraint_ExceptionMessageRegularExpression',
  Framework_TestSuite_DataProvider: 'Framework_DataProviderTestSuite',
};

/** The name that one of PHPUnit's classes has had since 6. Other names come back as they are. */
export function namespacedName(name: string): string {
  if (!isPhpunitClass(name) || name.includes('\\')) return name;
  const rest = name.slice('PHPUnit_'.length);
  return `PHPUnit_${IRREGULAR[rest] ?? rest}`.replaceAll('_', '\\');
}
