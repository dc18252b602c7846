import { LimitError } from '../../../core/limits';
import type { SourceFile } from '../../../core/sources';
import type { Task } from '../../../core/task';
import { isModelledHeader } from '../../libraries/cpp-libraries';
import {
  blockOf,
  calling,
  evaluating,
  member,
  NOWHERE,
  operation,
  variable,
} from '../../machine/nodes';
import type { Program, Statement } from '../../machine/program';
import type { Scope } from '../../machine/scope';
import { ReadingLimit } from '../../machine/signals';
import { NOTHING, type Value } from '../../machine/values';
import { UNFINISHED } from '../../run';
import type { TreeCache } from '../../syntax/tree-cache';
import type { CppProject } from '../gather';
import { parseExcerpt } from '../source/excerpt';
import type { Token } from '../source/lexer';
import { Macros } from '../source/macros';
import { outlineOf } from '../source/outline';
import { predefinedFor } from '../source/predefined';
import { Preprocessor } from '../source/preprocessor';
import { TypeNames } from '../source/type-names';
import { readOrList } from './classes';
import { Group } from './groups';
import { type Reading, typeKey } from './reading';

const DECLARATIONS_BETWEEN_PAUSES = 32;

/** Reads all of a project's files as if they were one. */
export function* readCpp(project: CppProject, trees: TreeCache): Task<Program> {
  const { sources, target } = project;
  const units = yield* preprocess(project);
  const types = new TypeNames();
  for (const tokens of units) types.learn(tokens);
  const globals = new Group('', 'program');
  const reading: Reading = {
    globals,
    target,
    sources,
    trees,
    types,
    bodies: new Map(),
    groups: new Map(),
    usedNamespaces: new Set(),
    functions: [],
    skipped: [],
    encodingAt: (offset) => project.encodingOf(sources.fileAt(offset)),
    hasKnownDriver: project.headers.some(isModelledHeader),
  };
  let count = 0;
  for (const tokens of units) {
    const { declarations, bodies } = outlineOf(withPrivatesRenamed(tokens, globals));
    for (const [brace, body] of bodies) reading.bodies.set(brace, body);
    for (const declaration of declarations) {
      const { excerpt, dropped } = yield* parseExcerpt(declaration, '', reading);
      for (const line of dropped) reading.skipped.push({ ...line, reason: UNFINISHED });
      for (const node of excerpt.root.parts)
        readOrList(node, globals, { reading, excerpt, open: [] });
      if (++count % DECLARATIONS_BETWEEN_PAUSES === 0) yield;
    }
  }
  for (const group of reading.groups.values()) group.declarations(reading);
  for (const namespace of reading.usedNamespaces) addAliases(namespace, globals);
  const declarations = globals.declarations(reading);
  const body: Statement[] = [
    { kind: 'hoisted', ...NOWHERE, declarations },
    ...globals.variables.map(({ name, start, end }) => evaluating(variable(name, { start, end }))),
    // The timer behind `millis` starts only once the global objects have been made.
    evaluating(operation([], startClock, NOWHERE)),
    ...startOf(globals),
  ];
  return {
    language: project.language,
    body: blockOf(body, NOWHERE, false),
    runsTopLevel: false,
    hasMainLoop: body.at(-1)?.kind === 'loop',
    entries: ['setup', 'loop', 'main', 'app_main'],
    functions: reading.functions,
    skipped: reading.skipped,
  };
}

/** The tokens of the sketch with its tabs, and then of each source file. A header comes once. */
function* preprocess({ sources, target, tabs, units, includes }: CppProject): Task<Token[][]> {
  const macros = new Macros(predefinedFor(target, sources));
  const preprocessor = new Preprocessor(macros, includes);
  const lists: (readonly SourceFile[])[] = [tabs, ...units.map((unit) => [unit])];
  const result: Token[][] = [];
  try {
    for (const files of lists) {
      const tokens: Token[] = [];
      for (const file of files)
        if (!preprocessor.hasRead(file)) yield* preprocessor.read(file, tokens);
      for (const file of files) macros.forget(file);
      result.push(tokens);
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new ReadingLimit(error.message, macros.expanding ?? preprocessor.directive ?? NOWHERE);
  }
  return result;
}

/** Two source files may each have a `static` thing of the same name. */
function withPrivatesRenamed(tokens: readonly Token[], globals: Group): readonly Token[] {
  const taken = new Set(globals.names);
  const renamed = new Set<string>();
  for (const [at, { text, start, line }] of tokens.entries()) {
    if (text !== 'static' || start !== line) continue;
    const head = tokens.slice(at, at + 12);
    const name = head[head.findIndex((token) => /^[(=;[]$/.test(token.text)) - 1]?.text;
    if (name !== undefined && taken.has(name)) renamed.add(name);
  }
  const rename = (token: Token, at: number): Token =>
    renamed.has(token.text) && !/^(?:\.|->)$/.test(tokens[at - 1]?.text ?? '')
      ? { ...token, text: `${token.text}_${taken.size}` }
      : token;
  return renamed.size > 0 ? tokens.map(rename) : tokens;
}

function addAliases({ name: prefix, names }: Group, globals: Group): void {
  const owner = variable(typeKey(prefix), NOWHERE);
  const taken = new Set(globals.names);
  for (const name of names)
    if (!taken.has(name)) globals.alias(name, member(owner, name, NOWHERE), NOWHERE);
}

function startClock(_: unknown, { machine }: Scope): Value {
  machine.clockStart = machine.bench.now;
  return NOTHING;
}

function startOf(globals: Group): Statement[] {
  const call = (name: string): Statement[] => {
    const defined = globals.signaturesOf(name).find(({ body }) => body);
    const place = defined && { start: defined.start, end: defined.start };
    return place ? [evaluating(calling(variable(name, place), [], place))] : [];
  };
  const [main] = [...call('main'), ...call('app_main')];
  if (main) return [main];
  const body = blockOf(call('loop'), NOWHERE);
  return [...call('setup'), { kind: 'loop', ...NOWHERE, test: undefined, body, main: true }];
}
