import { isConcrete } from '../../../php/outline.js';
import { mayPredate } from '../../../phpunit/version.js';
import { hasMetadata } from '../../../suite/metadata.js';
import type { Suite } from '../../../suite/suite.js';
import { usesBridge } from '../../exceptions/bridge/bridge.js';
import { type Check, completeFix } from '../../rule.js';
import { addAttribute } from '../add-attribute.js';
import { type Annotated, isMetadataTag } from '../dead-tags.js';
import { isIsolatedClass, isIsolatedTest, statesPreservation } from './settings.js';

const kind = 'preserve-global-state';
const CHANGE =
  "From PHPUnit 10 a separate process no longer inherits global state: variables, constants, included files and PHP's settings.";

export const preserveDefault: Check = {
  kinds: { [kind]: 'A separate process no longer inherits global state by default.' },
  triggers: /InSeparateProcess/i,

  *php(file, context) {
    const { suite, target } = context;
    // The listener of Symfony's bridge had turned the default off already.
    if (!target.attributes || !mayPredate(target, '10') || usesBridge(file, suite)) return;
    for (const declaration of suite.tests.declarationsIn(file).filter((one) => reliesOnDefault(one, suite))) {
      // With nothing but attributes, and 10 in composer.json, the suite may well have run on that.
      if (!target.from && target.required?.atLeast('10') && !declaration.tags.some(isMetadataTag)) continue;
      const edits = addAttribute(declaration, 'PreserveGlobalState', context, { args: [{ code: 'true' }] });
      yield {
        at: declaration.nameRange,
        kind,
        severity: 'notice',
        message: `${CHANGE} Add #[PreserveGlobalState(true)] if ${declaration.name} needs that.`,
        fix: edits && completeFix(edits),
      };
    }
  },

  *configuration({ options, text }, { target }) {
    const start = text.indexOf('processIsolation');
    if (options.processIsolation === 'true' && target.to.atLeast('10') && mayPredate(target, '10'))
      yield {
        at: { start, end: start + 'processIsolation'.length },
        kind,
        severity: 'notice',
        message: `${CHANGE} Add #[PreserveGlobalState(true)] to the classes that need that.`,
      };
  },
};

function reliesOnDefault(declaration: Annotated, suite: Suite): boolean {
  if (declaration.kind !== 'method')
    return isConcrete(declaration) && isIsolatedClass(declaration, suite) && !statesPreservation(declaration, suite);
  if (
    !isIsolatedTest(declaration) ||
    !suite.tests.isTest(declaration) ||
    hasMetadata(declaration, 'preserveGlobalState')
  )
    return false;
  const hosts = suite.tests.hostsOf(declaration);
  // An attribute on the test would overrule what a class says.
  return (hosts.length > 0 ? hosts : [declaration.owner]).every(
    (host) => !statesPreservation(host, suite) && !isIsolatedClass(host, suite),
  );
}
