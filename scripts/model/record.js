// node scripts/model/record.js [release…]: installs PHPUnit releases and records what they offer in the API model.
// Without arguments it records again all that the model lists. Other releases keep what the model says about them.
import { dirname } from 'node:path';
import { installComposerPackage } from '../install.js';
import { loadModel, pack, saveModel, unpack } from './format.js';
import { reflect } from './reflect.js';

const releases = unpack(loadModel());
const asked = process.argv.length > 2 ? process.argv.slice(2) : [...releases.keys()];

for (const release of asked) {
  try {
    if (!/^\d+\.\d+\.\d+$/.test(release)) throw new Error('Give all three parts of its version, as in 13.4.7.');
    // Nothing of it is run, so it need not fit the PHP at hand.
    const options = { flags: ['--ignore-platform-reqs'] };
    const program = installComposerPackage(`phpunit/phpunit:${release}`, `releases/${release}`, 'phpunit', options);
    releases.set(release, reflect(dirname(dirname(program))).api);
    console.log(`Recorded ${release}.`);
  } catch (error) {
    console.error(`${release} was not recorded. ${error.message}`);
    process.exitCode = 1;
  }
}
saveModel(pack(releases));
