import '@vscode-elements/elements/dist/vscode-icon/index.js';
import { html, nothing, type TemplateResult } from 'lit';
import { countOf, hex } from '../../src/core/format';
import type { Frame } from '../../src/core/frame';
import type { Point } from '../../src/picture/layout';
import type { PreviewContent } from '../../src/protocol';

/** The facts of the run and its problems. */
export function runStatus(
  { facts, errors, warnings }: PreviewContent,
  showProblems: () => void,
): TemplateResult {
  const problems = (kind: 'error' | 'warning', count: number): TemplateResult | typeof nothing =>
    count === 0
      ? nothing
      : html`<button class="link" @click=${showProblems}>
          <vscode-icon name=${kind}></vscode-icon>${countOf(count, kind)}
        </button>`;
  return html`${facts.join(' · ')}${problems('error', errors)}${problems('warning', warnings)}`;
}

export function cellStatus({ cells }: Frame, { x, y }: Point): string {
  const { address = null, code = null, controller = 0, uncertain } = cells[y]?.[x] ?? {};
  const place = `Column ${x}, row ${y}`;
  if (address === null || code === null) return `${place} · not scanned`;
  const enable = cells.at(-1)?.[0]?.controller ? `E${controller + 1} ` : '';
  const caveat = uncertain ? ' · depends on an input or a guess' : '';
  return `${place} · ${enable}address ${hex(address)} · code ${hex(code)}${caveat}`;
}
