import { Diagnostics } from '../core/diagnostics';
import { lineEndOf } from '../core/lines';
import { applyEdits, type TextEdit } from '../core/source';
import { runToEnd } from '../core/task';
import type { OptionName } from './module-line';
import { parseScript } from './syntax/parser';
import type { ModuleLine } from './syntax/tree';

export interface ModuleChange {
  readonly field: 'module' | OptionName;
  /** An empty value removes the option, leaving the module's own default. */
  readonly value: string;
}

/**
 * The smallest edit that makes this change. A script with no module line gets one at the top,
 * starting from `fallback`, the words that applied until now.
 */
export function editModuleLine(text: string, change: ModuleChange, fallback: string): TextEdit {
  const line = moduleLineOf(text);
  if (line) return editOf(line, change, fallback);

  const written = `module ${fallback}`;
  const fresh = moduleLineOf(written);
  const words = applyEdits(written, fresh ? [editOf(fresh, change, fallback)] : []);
  return { start: 0, end: 0, text: words + lineEndOf(text) };
}

function moduleLineOf(text: string): ModuleLine | undefined {
  return runToEnd(parseScript(text, new Diagnostics())).module;
}

function editOf(line: ModuleLine, { field, value }: ModuleChange, fallback: string): TextEdit {
  if (!line.id) {
    const words = field === 'module' ? value : `${fallback}${value && ` ${field}=${value}`}`;
    return { start: line.end, end: line.end, text: ` ${words}` };
  }
  if (field === 'module') return { start: line.id.start, end: line.id.end, text: value };
  const index = line.options.findIndex(({ name }) => name.value.toLowerCase() === field);
  const option = line.options[index];
  if (!option) return { start: line.end, end: line.end, text: value && ` ${field}=${value}` };
  const before = line.options[index - 1]?.value ?? line.id;
  return { start: value ? option.value.start : before.end, end: option.value.end, text: value };
}
