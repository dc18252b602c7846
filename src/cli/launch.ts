#!/usr/bin/env node
/** Compiling the bundle would take longer than most runs, so the build leaves V8's work beside it. */

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli', 'main.js');
// A script needs a third of the code, and a smaller cache loads sooner.
const isScript = process.argv.some((argument) => argument.endsWith('.lcd'));
const cache = join(__dirname, 'cli', isScript ? 'script.cache' : 'firmware.cache');
// Another release of V8 rejects the cache, and compiles as usual.
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });

/** These take milliseconds to load, and few runs use them. */
const SELDOM_USED = ['node:child_process', 'node:v8'];
const loadNow: (id: string) => unknown = require;

function load(id: string): unknown {
  if (!SELDOM_USED.includes(id)) return loadNow(id);
  return new Proxy({}, { get: (_, name): unknown => Reflect.get(loadNow(id) as object, name) });
}

(script.runInThisContext() as (loader: typeof load, folder: string) => void)(load, __dirname);
