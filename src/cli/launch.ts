#!/usr/bin/env node
/** Compiling the bundle would take longer than most runs, so the build leaves V8's work beside it. */

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli', 'main.js');
const cache = join(__dirname, 'cli', 'main.cache');
// Another release of V8 rejects the cache, and compiles as usual.
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });

(script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
