// Runs the command on some examples, and saves beside each piece what V8 compiled on the way.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import v8 from 'node:v8';
import vm from 'node:vm';

// A cache is only taken under the flags that it was made with.
v8.setFlagsFromString = () => undefined;
const scripts = new Map();
vm.Script = class extends vm.Script {
  constructor(source, { filename }) {
    super(source, { filename });
    scripts.set(filename, this);
  }
};
process.once('beforeExit', () => {
  for (const [filename, script] of scripts)
    writeFileSync(`${filename}.cache`, script.createCachedData());
  process.exit();
});
process.chdir('media/examples');
createRequire(import.meta.url)('../dist/cli.js');
