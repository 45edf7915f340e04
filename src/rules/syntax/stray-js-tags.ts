import type { Check } from '../rule.js';

const TAG = /^[ \t/*]*(@(?:expectedException(?:Message(?:RegExp)?|Code)?|depends))(?=[ \t])/dgm;

/** Tags that no other check sees, since they are not in a block comment above a test. */
export const strayJsTags: Check = {
  kinds: { 'stray-js-tag': 'In JavaScript, a tag stands in a line comment, or above something that is no test.' },

  *js(file) {
    const testBelow = new Map(file.tests.flatMap((test) => test.comments.map(({ start }) => [start, test] as const)));
    for (const comment of file.allComments()) {
      const isLine = comment.text.startsWith('//');
      const isAboveTest = testBelow.has(comment.start);
      if (isAboveTest && !isLine) continue;
      // A test that is commented out takes its tags with it.
      if (isLine && /^\/\/\s*(\/\*)?\*/.test(comment.text)) continue;
      for (const { 1: name = '', indices } of comment.text.matchAll(TAG)) {
        const start = comment.start + (indices?.[1]?.[0] ?? 0);
        yield {
          at: { start, end: start + name.length },
          kind: 'stray-js-tag',
          message: isAboveTest
            ? `${name} has no effect, and is not converted in a line comment. Put it in a /** doc block */, or remove it.`
            : `${name} has no effect, and no test was recognised below it. Move it directly above its test, or remove it.`,
        };
      }
    }
  },
};
