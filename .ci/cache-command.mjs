// Runs the command's bundle on some examples, and saves the code that V8 compiled on the way.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { Script } from 'node:vm';

const EXAMPLES = ['hello.lcd', 'battery.ino', 'clock.py'];
const filename = resolve('dist/cli/main.js');
const script = new Script(readFileSync(filename, 'utf8'), { filename });
const require = createRequire(filename);
// A cache is only taken under the flags that it was made with.
const load = (name) => (name === 'node:v8' ? { setFlagsFromString() {} } : require(name));

process.argv.splice(2, Infinity, 'check', ...EXAMPLES.map((name) => `media/examples/${name}`));
process.once('beforeExit', () => {
  writeFileSync('dist/cli/main.cache', script.createCachedData());
  process.exit();
});
script.runInThisContext()(load, resolve('dist'));
