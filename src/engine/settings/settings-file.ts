import type { BaseIssue } from 'valibot';
import { FRAMEWORKS } from '../../js/frameworks.js';
import { didYouMean, nearest } from '../../text/words.js';
import { isRecord, parseJson } from '../../util/json.js';
import { causeOf, UsageError } from '../errors.js';
import { selectableNames } from '../selection/select-rules.js';
import type { Settings } from './options.js';
import { settingsSchema, valibot } from './schema.js';

export interface StoredSettings extends Settings {
  unsafe?: boolean;
  prettier?: boolean;
  maxWarnings?: number;
}

const closest = (word: string, candidates: readonly string[]): string => didYouMean(nearest(word, candidates, 100));

export function explainUnknownRule(id: string): string {
  const ids = selectableNames();
  return `there is no rule "${id}".${didYouMean(nearest(id, ids) ?? ids.find((known) => known.includes(id)) ?? nearest(id, ids, 100))}`;
}

export function parseJsonFile(name: string, text: string | undefined): unknown {
  try {
    if (text === undefined) throw new Error('it cannot be read');
    return parseJson(text);
  } catch (error) {
    throw new UsageError(`${name}: not valid JSON: ${causeOf(error)}`);
  }
}

export function parseSettings(name: string, text: string | undefined): StoredSettings {
  const json = parseJsonFile(name, text);
  if (!isRecord(json) || Array.isArray(json)) throw new UsageError(`${name}: it must hold a JSON object.`);
  const schema = settingsSchema();
  const result = valibot().safeParse(schema, json);
  if (!result.success) throw new UsageError(`${name}: ${explain(result.issues[0], Object.keys(schema.entries))}`);
  return result.output;
}

function explain(issue: BaseIssue<unknown>, keys: string[]): string {
  const key = String(issue.path?.[0]?.key);
  if (!keys.includes(key)) return `there is no setting "${key}".${closest(key, keys)}`;
  if (issue.type !== 'picklist')
    return `"${key}" must be ${issue.expected ?? 'a whole number'}, not ${issue.received}.`;
  return key === 'framework'
    ? `there is no framework ${issue.received}.${closest(String(issue.input), FRAMEWORKS)}`
    : explainUnknownRule(String(issue.input));
}
