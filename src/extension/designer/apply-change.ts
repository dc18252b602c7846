import * as vscode from 'vscode';
import { type GlyphChange, planChange, Refusal } from '../../glyphs/edit/plan';
import type { GlyphFile } from '../../glyphs/find/glyph-file';
import { editDocument, fileNameOf, isScript } from '../documents';
import type { GlyphIndex } from '../glyphs/glyph-index';

export interface Outcome {
  /** Of the glyphs that were created or renamed. */
  readonly keys: readonly string[];
  readonly refusal?: string;
}

const ATTEMPTS = 5;
const RENAME_PATIENCE_MS = 1500;

/**
 * Plans the change on the text as it stands and applies it as one undo step. VS Code refuses an
 * edit if the text has moved on meanwhile, and then it is planned again.
 */
export async function applyChange(
  document: vscode.TextDocument,
  index: GlyphIndex,
  change: GlyphChange,
): Promise<Outcome> {
  // A glyph that is drawn on stays a glyph, even once it is blank.
  if (change.kind === 'paint')
    index.keep(
      document,
      change.cells.flatMap((cell) => ('glyph' in cell ? cell.glyph.key : [])),
    );
  try {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const file = await index.glyphsOf(document);
      if (!file) break;
      const { version } = document;
      const { edits, names } = planChange(file, change);
      const everywhere =
        change.kind === 'rename' ? await renameEverywhere(document, file, change) : undefined;
      if (document.version !== version || document.getText() !== file.text) continue;
      if (
        edits.length > 0 &&
        !(await (everywhere
          ? vscode.workspace.applyEdit(everywhere)
          : editDocument(document, edits)))
      )
        continue;
      index.keep(document, names);
      return { keys: names };
    }
    return { keys: [], refusal: `${fileNameOf(document.uri)} cannot be edited just now.` };
  } catch (error) {
    if (error instanceof Refusal) return { keys: [], refusal: error.message };
    // The page waits for an answer before it sends another change.
    console.error(error);
    return { keys: [], refusal: `That change failed. ${String(error)}` };
  }
}

/** A language extension, if one answers, knows about scopes and other files. */
async function renameEverywhere(
  document: vscode.TextDocument,
  file: GlyphFile,
  { glyph, name }: GlyphChange & { kind: 'rename' },
): Promise<vscode.WorkspaceEdit | undefined> {
  const anchor = file.glyphs.find(({ key }) => key === glyph.key)?.anchor;
  if (anchor === undefined || isScript(document)) return undefined;
  const answer = vscode.commands
    .executeCommand<vscode.WorkspaceEdit | undefined>(
      'vscode.executeDocumentRenameProvider',
      document.uri,
      document.positionAt(anchor),
      name,
    )
    .then(
      (edit) => (edit?.size ? edit : undefined),
      () => undefined,
    );
  return Promise.race([
    answer,
    new Promise<undefined>((resolve) => setTimeout(resolve, RENAME_PATIENCE_MS)),
  ]);
}
