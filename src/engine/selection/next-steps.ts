import { companionsIn, PHPUNIT, type Requirement } from '../../phpunit/packages.js';
import { requirementsFor } from '../../suite/requirements.js';
import type { Session } from '../session.js';
import type { Resolved } from '../settings/resolver.js';

/** What is left to do outside the tests. */
export interface NextSteps {
  /** Commands that testshift does not run itself. */
  nextSteps: string[];
  /** The Composer packages that have to be updated for the target. */
  packages: string[];
}

function argumentOf({ name, constraint = '' }: Requirement): string {
  const argument = `${name}:${constraint}`;
  return /^[\w/:^.-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", '')}'`;
}

/** Whether nothing shows that the project has reached the target's major. */
const isBehind = ({ target: { to, from, required, keepAnnotations }, present }: Resolved): boolean =>
  !keepAnnotations && !(required ?? present?.version ?? from)?.atLeast(String(to.major));

function composerSteps(settings: Resolved, isComplete: boolean, session: Session): NextSteps {
  const { target, composer, present } = settings;
  const missing = composer ? requirementsFor(composer.path, composer.manifest, target, session.store) : [];
  const isEdited = isComplete && composer && session.files.has(composer.path) && !session.hasFailed(composer.path);
  const unwritten = isEdited ? [] : [...missing];
  if (!composer?.constraint && !missing.some(({ name }) => name === PHPUNIT) && isBehind(settings))
    unwritten.unshift({ name: PHPUNIT, constraint: `^${target.to}` });

  const changed = [...unwritten, ...missing].map(({ name }) => name);
  const isStale = composer?.constraint && !target.keepAnnotations && present?.version.below(String(target.to));
  const moved = isStale || changed.includes(PHPUNIT) ? [PHPUNIT, ...companionsIn(composer?.manifest)] : [];
  const packages = [...new Set([...moved, ...changed])];
  const command = (verb: string, words: string[]): string[] =>
    words.length > 0 ? [`composer ${verb} ${words.join(' ')}`] : [];
  const pins = unwritten.filter(({ constraint }) => !constraint).map(({ name }) => name);
  const nextSteps =
    unwritten.length === 0
      ? command('update --with-all-dependencies', packages)
      : [
          ...command('remove --dev --no-update', pins),
          ...command(
            'require --dev --with-all-dependencies',
            unwritten.filter(({ constraint }) => constraint).map(argumentOf),
          ),
        ];
  return { nextSteps, packages };
}

export function nextStepsFor(settings: Resolved, hasConfiguration: boolean, session: Session): NextSteps {
  const { to, from } = settings.target;
  const isComplete = session.isMigrating && settings.complete === true;
  const steps = composerSteps(settings, isComplete, session);
  if (hasConfiguration && !isComplete && to.atLeast('9.3') && (from ? from.major < to.major : isBehind(settings)))
    steps.nextSteps.push('vendor/bin/phpunit --migrate-configuration');
  return steps;
}
