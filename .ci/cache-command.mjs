// Runs the command's bundle on some examples, and saves under a name what V8 compiled on the way.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { Script } from 'node:vm';

const [name, ...examples] = process.argv.slice(2);
const filename = resolve('dist/cli/main.js');
const script = new Script(readFileSync(filename, 'latin1'), { filename });
const require = createRequire(filename);
// A cache is only taken under the flags that it was made with.
const load = (id) => (id === 'node:v8' ? { setFlagsFromString() {} } : require(id));

process.argv.splice(2, Infinity, 'check', ...examples.map((file) => `media/examples/${file}`));
process.once('beforeExit', () => {
  writeFileSync(`dist/cli/${name}.cache`, script.createCachedData());
  process.exit();
});
script.runInThisContext()(load, resolve('dist'));
