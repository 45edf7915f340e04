// The PHPUnit versions that the behavioural tests run, each with a PHP that fits it.
import { installPhpFor, installPhpunit } from './install.js';

for (const version of ['5.7', '7.5', '8.5', '9.6', '10.5', '11.5', '12.5', '13.4']) {
  installPhpunit(version);
  installPhpFor(Number.parseInt(version, 10));
}
