import { defineConfig } from 'vitest/config';

// Stand-ins are imported as text, as in the build.
const phpAsText = {
  name: 'php-as-text',
  transform: (code, id) => (id.endsWith('.php') ? `export default ${JSON.stringify(code)};` : undefined),
};

const project = (name, include, timeout, extra) => ({
  plugins: [phpAsText],
  test: { name, include: [include], testTimeout: timeout, hookTimeout: timeout, ...extra },
});

export default defineConfig({
  test: {
    projects: [
      // jscodeshift's test utilities need describe, it and expect as globals.
      project('node', 'tests/*.test.js', 120_000, { globals: true }),
      project('phpunit', 'tests/phpunit/*.test.js', 300_000),
      project('system', 'tests/system/*.test.js', 900_000),
      project('fuzz', 'tests/fuzz/*.test.js', 3_600_000),
    ],
  },
});
