// node scripts/model/show.js: prints the API model as text, for grep and diff.
import { loadModel, textOf } from './format.js';

console.log(textOf(loadModel()));
