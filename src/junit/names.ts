const DATA_SET = ' with data set ';

/** A copy of a part of a log. The part itself would keep all the text around it in memory. */
export const detached = (text: string): string => Buffer.from(text).toString();

/** A test's id without its data set. */
export const methodIdOf = (id: string): string => id.split(DATA_SET, 1)[0] ?? '';

/** Empty for a JavaScript or `.phpt` test. */
export const classOf = (id: string): string => id.slice(0, Math.max(0, id.indexOf('::')));

export const isPhpt = (name: string): boolean => name.endsWith('.phpt') && !name.includes('::');

/** Logs hold the whole path of a `.phpt` test, which differs between machines. */
export const idOfPhpt = (path: string): string => path.split(/[\\/]/).slice(-2).join('/');

/** The id in a JUnit log for `Class::method#set`, as the event log writes it. */
export function idOfEventSubject(subject: string): string {
  if (isPhpt(subject)) return idOfPhpt(subject);
  const [, method, set] = /^([^#]*)#(.*)$/s.exec(subject) ?? [];
  return set === undefined ? subject : `${method}${DATA_SET}${/^\d+$/.test(set) ? `#${set}` : `"${set}"`}`;
}

/** What is left of a test's name in all spellings: `testSomeThing` is "Some thing" in the log of Pest 2. */
export const gistOf = (name: string): string =>
  name
    .replace(/ with data set "dataset | with data set | with (?=\()/, '#')
    .toLowerCase()
    .replace(/^test|[^\p{L}\p{N}#]/gu, '');

export const fileNameOf = (path: string): string => path.split(/[\\/]/).at(-1) ?? '';
