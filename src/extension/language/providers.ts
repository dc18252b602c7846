/** VS Code's language features, each a thin adapter over `script/service`. */

import * as vscode from 'vscode';
import type { ScriptRun } from '../../script/run-script';
import { format } from '../../script/service/format';
import {
  findDefinition,
  findReferences,
  glyphNameAt,
  renameGlyph,
} from '../../script/service/glyphs';
import { hover } from '../../script/service/hover';
import { inlayHints } from '../../script/service/inlay-hints';
import { folds, outline, type OutlineItem } from '../../script/service/outline';
import { quickFixes } from '../../script/service/quick-fixes';
import { diagnosticOf } from '../diagnostics';
import { LANGUAGE_ID, rangeOf, spanOf, textEditOf, workspaceEditOf } from '../documents';
import type { LiveRuns } from '../live-runs';
import { isEnabled } from '../settings';
import { registerCompletion } from './completion';
import { markdownOf } from './markdown';

const { languages, SymbolKind } = vscode;

const SYMBOL_KINDS: Readonly<Record<OutlineItem['kind'], vscode.SymbolKind>> = {
  module: SymbolKind.Module,
  glyph: SymbolKind.Constant,
  repeat: SymbolKind.Namespace,
};

export function registerLanguageFeatures(runs: LiveRuns): vscode.Disposable {
  /** Makes a provider method of a function of the document's run. */
  const onRun =
    <Rest extends unknown[], Result>(
      answer: (run: ScriptRun, document: vscode.TextDocument, ...rest: Rest) => Result,
    ) =>
    async (document: vscode.TextDocument, ...rest: Rest): Promise<Result | undefined> => {
      const run = await runs.current(document);
      return run && answer(run, document, ...rest);
    };
  const hintsChanged = new vscode.EventEmitter<void>();

  return vscode.Disposable.from(
    registerCompletion(runs),
    hintsChanged,
    vscode.workspace.onDidChangeConfiguration(() => {
      hintsChanged.fire();
    }),
    languages.registerHoverProvider(LANGUAGE_ID, {
      provideHover: onRun((run, document, position) => {
        const found = hover(run, document.offsetAt(position));
        return (
          found &&
          new vscode.Hover(markdownOf(found.doc, run.setup.look), rangeOf(document, found.span))
        );
      }),
    }),
    languages.registerInlayHintsProvider(LANGUAGE_ID, {
      onDidChangeInlayHints: hintsChanged.event,
      provideInlayHints: onRun((run, document, range) => {
        const hints = isEnabled('inlayHints', document.uri)
          ? inlayHints(run, spanOf(document, range))
          : [];
        return hints.map(({ offset, label }) => ({
          position: document.positionAt(offset),
          label,
          paddingLeft: true,
        }));
      }),
    }),
    languages.registerDefinitionProvider(LANGUAGE_ID, {
      provideDefinition: onRun((run, document, position) => {
        const span = findDefinition(run, document.offsetAt(position));
        return span && new vscode.Location(document.uri, rangeOf(document, span));
      }),
    }),
    languages.registerReferenceProvider(LANGUAGE_ID, {
      provideReferences: onRun((run, document, position, { includeDeclaration }) =>
        findReferences(run, document.offsetAt(position), includeDeclaration).map(
          (span) => new vscode.Location(document.uri, rangeOf(document, span)),
        ),
      ),
    }),
    languages.registerRenameProvider(LANGUAGE_ID, {
      prepareRename: onRun((run, document, position) => {
        const name = glyphNameAt(run, document.offsetAt(position));
        if (!name) throw new Error('Only a glyph can be renamed.');
        return rangeOf(document, name);
      }),
      provideRenameEdits: onRun((run, document, position, name) => {
        const edits = renameGlyph(run, document.offsetAt(position), name);
        if ('refusal' in edits) throw new Error(edits.refusal);
        return workspaceEditOf(document, edits);
      }),
    }),
    languages.registerDocumentSymbolProvider(LANGUAGE_ID, {
      provideDocumentSymbols: onRun((run, document) =>
        outline(run).map((item) => symbolOf(document, item)),
      ),
    }),
    languages.registerFoldingRangeProvider(LANGUAGE_ID, {
      provideFoldingRanges: onRun((run) =>
        folds(run).map(
          ({ firstLine, lastLine, kind }) =>
            new vscode.FoldingRange(
              firstLine,
              lastLine,
              kind === 'comment' ? vscode.FoldingRangeKind.Comment : undefined,
            ),
        ),
      ),
    }),
    languages.registerDocumentFormattingEditProvider(LANGUAGE_ID, {
      provideDocumentFormattingEdits: onRun((run, document, { insertSpaces, tabSize }) =>
        format(run, insertSpaces ? ' '.repeat(tabSize) : '\t').map((edit) =>
          textEditOf(document, edit),
        ),
      ),
    }),
    languages.registerCodeActionsProvider(
      LANGUAGE_ID,
      {
        provideCodeActions: onRun((run, document, range) =>
          quickFixes(run, spanOf(document, range)).map(
            ({ title, edits, diagnostic, lastResort }, index) =>
              Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), {
                edit: workspaceEditOf(document, edits),
                diagnostics: [diagnosticOf(rangeOf(document, diagnostic), diagnostic)],
                isPreferred: index === 0 && !lastResort,
              }),
          ),
        ),
      },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
  );
}

function symbolOf(document: vscode.TextDocument, item: OutlineItem): vscode.DocumentSymbol {
  const symbol = new vscode.DocumentSymbol(
    item.name,
    '',
    SYMBOL_KINDS[item.kind],
    rangeOf(document, item),
    rangeOf(document, item.nameSpan),
  );
  symbol.children = item.children.map((child) => symbolOf(document, child));
  return symbol;
}
