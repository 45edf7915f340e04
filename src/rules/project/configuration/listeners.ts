import { dirname, join } from 'node:path';
import { sameName } from '../../../php/namespace.js';
import type { Configuration } from '../../../phpunit/configuration.js';
import { MANIFEST_NAME } from '../../../phpunit/manifest.js';
import { BRIDGE, BRIDGE_VERSION, constraintOn, PHPUNIT } from '../../../phpunit/packages.js';
import { mayPredate, oldestOf } from '../../../phpunit/version.js';
import { attributeOf, elementsAt, type XmlElement } from '../../../phpunit/xml.js';
import { appendTo, element, insertAfter, removeElement, replaceElement } from '../../../phpunit/xml-edits.js';
import type { Edit } from '../../../text/source-text.js';
import { parseJsonOrNothing } from '../../../util/json.js';
import { type Check, type Context, completeFix, type Diagnostic } from '../../rule.js';

export const LOST_TAGS = 'Tags that such code reads (@retry, @Arrange, @inject) silently stop working with it.';
export const USE_EVENTS = 'Rewrite it as an extension that subscribes to events.';

const BRIDGE_LISTENER = 'Symfony\\Bridge\\PhpUnit\\SymfonyTestsListener';
const BRIDGE_EXTENSION = 'Symfony\\Bridge\\PhpUnit\\SymfonyExtension';
const BRIDGE_PARAMETERS = { 'time-sensitive': 'clock-mock-namespaces', 'dns-sensitive': 'dns-mock-namespaces' };

/** Hooks whose packages offer an extension of the new kind under the same name. */
const PORTED = ['DAMA\\DoctrineTestBundle\\PHPUnit\\PHPUnitExtension', 'Symfony\\Component\\Panther\\ServerExtension'];

const classOf = (entry: XmlElement): string => attributeOf(entry, 'class')?.value ?? '';

export const configuredListeners: Check = {
  kinds: {
    'configured-listener': 'phpunit.xml registers a listener or a hook, which the target no longer calls.',
    'bridge-listener': "The listener of symfony/phpunit-bridge has to give way to the bridge's extension.",
  },

  *configuration(file, context) {
    const { target } = context;
    if (target.to.below('10')) return;
    // A file that still has to serve PHPUnit 9 cannot change.
    const mayEdit = oldestOf(target).atLeast('10');
    const entries = [...file.all('listeners/listener'), ...file.all('extensions/extension')];
    const bridge = entries.find((entry) => sameName(classOf(entry), BRIDGE_LISTENER));
    const diagnostics = entries.filter((entry) => entry !== bridge).map((entry) => lostListener(file, entry));
    if (bridge || needsBridgeExtension(file, context)) diagnostics.unshift(lostBridge(file, bridge));
    for (const diagnostic of diagnostics) yield mayEdit ? diagnostic : { ...diagnostic, fix: undefined };
  },
};

/** Removes an entry, with its section if nothing else is in there. */
const removeEntry = (file: Configuration, entry: XmlElement): Edit =>
  removeElement(file, entry.parent && isAlone(file, entry) ? entry.parent : entry);

const isAlone = (file: Configuration, entry: XmlElement): boolean =>
  file.slice(entry.parent?.content ?? entry).trim() === file.slice(entry);

function lostListener(file: Configuration, entry: XmlElement): Diagnostic {
  const name = classOf(entry);
  const common = { at: entry.nameRange, kind: 'configured-listener' };
  const ignored = `PHPUnit 10 and later ignore <${entry.name === 'listener' ? 'listeners' : entry.name}>, so ${name} no longer runs.`;
  if (entry.name === 'extension' && entry.children.length === 0 && PORTED.some((ported) => sameName(ported, name))) {
    const fix = completeFix([replaceElement(file, entry, element('bootstrap', { class: name }))]);
    return { ...common, message: `${ignored} Update its package, and register it with <bootstrap>.`, fix };
  }
  // The entry would make the file invalid, so it goes. What it did is still lost, so the finding stays.
  const fix = completeFix([removeEntry(file, entry)]);
  return { ...common, message: `${ignored} ${USE_EVENTS} ${LOST_TAGS}`, fix, outlastsFix: true };
}

const hasBridgeExtension = (file: Configuration): boolean =>
  file.all('extensions/bootstrap').some((entry) => sameName(classOf(entry), BRIDGE_EXTENSION));

/** The bridge's own runner registers the listener unasked. */
function needsBridgeExtension(file: Configuration, { suite, target }: Context): boolean {
  if (!mayPredate(target, '10') || hasBridgeExtension(file)) return false;
  const manifest = parseJsonOrNothing(suite.project.workspace.read(join(dirname(file.path), MANIFEST_NAME)));
  return (
    constraintOn(manifest, BRIDGE) !== undefined &&
    (constraintOn(manifest, PHPUNIT) === undefined || file.variable(BRIDGE_VERSION) !== undefined)
  );
}

const textsIn = (outer: XmlElement): string[] =>
  outer.name === 'string' ? [outer.text] : outer.children.flatMap(textsIn);

function bridgeParameters(listener: XmlElement): string[] {
  const settings = elementsAt(listener, 'arguments/array/element');
  return Object.entries(BRIDGE_PARAMETERS).flatMap(([key, name]) => {
    const namespaces = settings.filter((setting) => attributeOf(setting, 'key')?.value === key).flatMap(textsIn);
    return namespaces.length > 0 ? element('parameter', { name, value: namespaces.join(',') }) : [];
  });
}

function swapBridge(file: Configuration, listener: XmlElement | undefined): Edit[] {
  const removal = listener ? [removeEntry(file, listener)] : [];
  if (hasBridgeExtension(file)) return removal;
  const entry = element('bootstrap', { class: BRIDGE_EXTENSION }, listener && bridgeParameters(listener));
  const [extensions] = file.all('extensions');
  if (extensions) return [...removal, appendTo(file, extensions, entry)];
  const section = element('extensions', {}, entry);
  if (!listener?.parent) return [appendTo(file, file.root, section)];
  return isAlone(file, listener)
    ? [replaceElement(file, listener.parent, section)]
    : [...removal, insertAfter(file, listener.parent, section)];
}

const lostBridge = (file: Configuration, listener: XmlElement | undefined): Diagnostic => ({
  at: (listener ?? file.root).nameRange,
  kind: 'bridge-listener',
  message: `PHPUnit 10 and later do not call the listener of ${BRIDGE}, so time-sensitive tests really sleep and dns-sensitive ones ask the network. Register ${BRIDGE_EXTENSION}, which the bridge has from 7.2, under <extensions>.`,
  fix: completeFix(swapBridge(file, listener)),
});
