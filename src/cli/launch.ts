#!/usr/bin/env node
/** Compiling the bundle would take longer than most runs, so the build leaves V8's work beside each piece. */

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

interface Module {
  exports: unknown;
}
type Piece = (module: Module, require: (id: string) => unknown, folder: string) => void;

/** These take milliseconds to load, and few runs use them. */
const SELDOM_USED = ['node:child_process', 'node:v8'];
const loadFromNode: (id: string) => unknown = require;
const pieces = new Map<string, Module>();

function load(id: string): unknown {
  if (id.startsWith('./')) return (pieces.get(id) ?? runPiece(id)).exports;
  if (!SELDOM_USED.includes(id)) return loadFromNode(id);
  return new Proxy(
    {},
    { get: (_, name): unknown => Reflect.get(loadFromNode(id) as object, name) },
  );
}

function runPiece(id: string): Module {
  const filename = join(__dirname, 'cli', id);
  const cache = `${filename}.cache`;
  // Another release of V8 rejects the cache, and compiles as usual.
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  const module = { exports: {} };
  pieces.set(id, module);
  (script.runInThisContext() as Piece)(module, load, __dirname);
  return module;
}

load('./main.js');
