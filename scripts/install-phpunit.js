// The PHPUnit versions that the behavioural tests run, and a PHP new enough for 12 and 13.
import { installNpmPackage, installPhpunit } from './install.js';

for (const version of ['5.7', '7.5', '8.5', '9.6', '10.5', '11.5', '12.5', '13.4']) installPhpunit(version);
installNpmPackage('@php-wasm/node', '3.1.36', 'php-wasm');
