import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Parsers } from '../firmware/syntax/parsers';

export function parsersIn(wasmFolder: string): Parsers {
  return new Parsers((name) => {
    // Optimising a grammar takes longer than any run, and Node would wait for it before exiting.
    setFlagsFromString('--liftoff-only');
    return Promise.resolve(readFileSync(join(wasmFolder, name)));
  });
}
