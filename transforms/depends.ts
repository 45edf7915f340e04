import { createTransform } from '../src/cli/jscodeshift.js';

export default createTransform({
  only: [
    'depends-annotation',
    'depends-missing',
    'depends-cycle',
    'depends-order',
    'depends-no-value',
    'depends-arguments',
  ],
  writes: false,
});
