import { words } from '../text/words.js';

/** The attributes that the newest schema allows on `<phpunit>`. */
export const OPTION_NAMES: readonly string[] = words(`

`);
