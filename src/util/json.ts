export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** The object at a path of keys, or an empty one. */
export function recordAt(value: unknown, ...keys: string[]): Record<string, unknown> {
  const found = keys.reduce((outer, key) => (isRecord(outer) ? outer[key] : undefined), value);
  return isRecord(found) ? found : {};
}

export const parseJson = (text: string): unknown => JSON.parse(text.replace(/^\uFEFF/, ''));

/** For manifests that only give hints: one that is missing or broken gives none. */
export function parseJsonOrNothing(text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : parseJson(text);
  } catch {
    return undefined;
  }
}
