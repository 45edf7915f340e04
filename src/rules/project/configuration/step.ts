import type { Configuration } from '../../../phpunit/configuration.js';
import type { Target, Version } from '../../../phpunit/version.js';
import type { Edit, Range } from '../../../text/source-text.js';

/** One outdated setting, with the edits that bring it up to date. */
export interface Update {
  /** How a message names it. */
  label: string;
  at: Range;
  edits: Edit[];
}

/** Gives the next thing to update in a configuration that has to suit `version`. */
export type Step = (file: Configuration, version: Version, target: Target) => Update | undefined;
