import { basename, dirname } from 'node:path';
import { collects, DEFAULT_SUFFIX, matches } from '../../../phpunit/test-suites.js';
import { escapeXml } from '../../../phpunit/xml.js';
import { insertAfter } from '../../../phpunit/xml-edits.js';
import { configurationsAbove } from '../../../suite/test-files.js';
import type { Workspace } from '../../../suite/workspace.js';
import type { Edit } from '../../../text/source-text.js';
import { portablePath } from '../../../util/paths.js';

/** The edits that keep a file in its suites under a name that they would not collect. */
export const keepCollected = (from: string, to: string, workspace: Workspace): Edit[] =>
  configurationsAbove(from, workspace).flatMap((configuration) =>
    configuration.suites
      .filter((suite) => collects(suite, from) && !collects(suite, to))
      .flatMap((suite) => {
        const listed = suite.files.find(({ path }) => path === from)?.element;
        if (listed)
          return configuration.replace(
            listed,
            configuration.slice(listed).replace(escapeXml(basename(from)), basename(to)),
          );
        const directory = suite.directories.find((candidate) => matches(candidate, from));
        if (!directory) return [];
        const takesOthers = workspace
          .phpFilesUnder(workspace.rootOf(from))
          .some((path) => path.endsWith(DEFAULT_SUFFIX) && directory.holds(path) && !collects(suite, path));
        const entry =
          to.endsWith(DEFAULT_SUFFIX) && !takesOthers
            ? `<directory>${escapeXml(directory.element.text)}</directory>`
            : `<file>${escapeXml(portablePath(dirname(configuration.path), to))}</file>`;
        return insertAfter(configuration, directory.element, [entry]);
      }),
  );
