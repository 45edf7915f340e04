import { createTransform } from '../src/cli/jscodeshift.js';

export default createTransform({ only: ['exception-annotation', 'unenforced-expectation'] });
