import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { causeOf, UsageError } from '../engine/errors.js';
import { writeAtomically } from '../engine/files/write.js';
import type { FileError } from '../engine/results.js';
import { parseJsonOrNothing, recordAt } from '../util/json.js';

export type ReportFormat = 'html' | 'md' | 'json';

export interface Report {
  path: string;
  format: ReportFormat;
}

/** How an earlier report is known, also one of an earlier release. */
const IS_REPORT: Record<ReportFormat, (text: string) => boolean> = {
  html: (text) => /^<!doctype html>[\s\S]{0,1000}<title>testshift /.test(text),
  md: (text) => text.startsWith('## testshift '),
  json: (text) => ['version', 'findings', 'fixes', 'changes'].every((key) => key in recordAt(parseJsonOrNothing(text))),
};

const isFormat = (name: string): name is ReportFormat => Object.hasOwn(IS_REPORT, name);

/** Checks the names before any work is done. A report replaces only an earlier report, or an empty file. */
export function planReports(paths: readonly string[] = []): Report[] {
  return paths.map((path) => {
    const refuse = (cause: string): never => {
      throw new UsageError(`--report ${path}: ${cause}`);
    };
    const format = extname(path).toLowerCase().slice(1);
    if (!isFormat(format)) return refuse('the name must end in .html, .md or .json.');
    if (!existsSync(dirname(path))) refuse(`the folder ${dirname(path)} does not exist.`);
    let text = '';
    try {
      if (existsSync(path)) text = readFileSync(path, 'utf8');
    } catch (error) {
      refuse(`it cannot be read: ${causeOf(error)}.`);
    }
    if (text.trim() !== '' && !IS_REPORT[format](text))
      refuse('that file exists, and is no report of testshift. Choose another name.');
    return { path, format };
  });
}

/** Returns those that could not be written. */
export async function writeReports(
  reports: readonly Report[],
  render: Record<ReportFormat, () => string | Promise<string>>,
): Promise<FileError[]> {
  const errors: FileError[] = [];
  for (const { path, format } of reports) {
    try {
      writeAtomically(path, await render[format]());
    } catch (error) {
      errors.push({ file: path, message: `cannot be written: ${causeOf(error)}` });
    }
  }
  return errors;
}
