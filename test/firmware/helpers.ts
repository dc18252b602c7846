import { expect } from 'vitest';
import { reportOf } from '../../src/cli/report';
import { runToEnd } from '../../src/core/task';
import { FirmwareLoader } from '../../src/firmware/firmware';
import { extensionOf } from '../../src/firmware/project/paths';
import type { LoadOptions } from '../../src/firmware/project/project';
import type { Workspace } from '../../src/firmware/project/workspace';
import type { FirmwareOptions } from '../../src/firmware/run';
import { languageOfExtension } from '../../src/firmware/syntax/languages';
import { Parsers } from '../../src/firmware/syntax/parsers';
import { readWasm } from '../glyphs/helpers';
import { withMarks, withoutMarks } from '../helpers';

export const loader = new FirmwareLoader(new Parsers(readWasm));

/** By paths under `/project`. The first is the one that is run. */
export type Files = Record<string, string>;
export type Options = Omit<FirmwareOptions, 'inputs'> &
  LoadOptions & {
    inputs?: Record<string, string> | ReadonlyMap<string, string>;
    roots?: string[];
    survey?: boolean;
  };

export function workspaceOf(files: Files, roots = ['/project']): Workspace {
  const all = new Map(
    Object.entries(files).map(([name, text]) => [
      name.startsWith('/') ? name : `/project/${name}`,
      text,
    ]),
  );
  return {
    roots,
    read: async (path) => (all.has(path) ? { text: all.get(path)! } : undefined),
    list: async (folder) => {
      const inside = [...all.keys()].filter((path) => path.startsWith(`${folder}/`));
      const parts = inside.map((path) => path.slice(folder.length + 1).split('/'));
      return [
        ...new Map(
          parts.map(([name, ...rest]) => [name, { name, isFolder: rest.length > 0 }]),
        ).values(),
      ];
    },
  };
}

/** A `‸` in any file is the caret, whose line the run stops at. */
export async function runSketch(source: string | Files, options: Options = {}) {
  const marked = typeof source === 'string' ? { 'sketch.ino': source } : source;
  const caret = Object.entries(marked).find(([, text]) => text.includes('‸'));
  const at = caret && {
    path: `/project/${caret[0]}`,
    line: caret[1].split('‸')[0].split('\n').length - 1,
  };
  const files = Object.fromEntries(
    Object.entries(marked).map(([name, text]) => [name, text.replace('‸', '')]),
  );
  const path = `/project/${Object.keys(files)[0]}`;
  const language = languageOfExtension(extensionOf(path))!;
  const firmware = await loader.load(path, language, workspaceOf(files, options.roots), {
    ...options,
    always: true,
  });
  const inputs =
    options.inputs instanceof Map ? options.inputs : new Map(Object.entries(options.inputs ?? {}));
  const result = runToEnd(firmware![options.survey ? 'survey' : 'run']({ at, ...options, inputs }));
  const report = reportOf(result, (file) => (file === path ? undefined : file));
  return { ...report, result, rows: report.text.map((row) => row.trimEnd()) };
}

/** Expects exactly the diagnostics that are marked as `«code:underlined text»`. */
export async function checkSketch(marked: string, options?: Options, name = 'sketch.ino') {
  const source = withoutMarks(marked);
  const outcome = await runSketch({ [name]: source }, options);
  expect(withMarks(source, outcome.result.diagnostics)).toBe(marked);
  return { ...outcome, message: outcome.diagnostics[0]?.message };
}
