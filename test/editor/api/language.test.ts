import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { eventually, openFile, setSetting } from './helpers';

const SCRIPT = 'init\r\nrepeat 2 {\r\nprint "![x](y){g}"\r\n}\r\nglyph g { 1 2 3 4 5 6 7 }\r\n';
const inName = new vscode.Position(2, 15);

suite('language features', () => {
  let uri: vscode.Uri;
  const ask = <Result>(provider: string, ...args: unknown[]) =>
    vscode.commands.executeCommand<Result>(`vscode.execute${provider}`, uri, ...args);

  // A new file each time: VS Code reloads one that changes on disk, which can cancel a request.
  setup(async () => {
    ({ uri } = (await openFile(`${randomUUID()}.lcd`, SCRIPT)).document);
    // Opening a script activates the extension, but does not wait for it.
    await eventually(async () => (await ask<unknown[]>('DefinitionProvider', inName)).length, 1);
  });

  test('a hover has a picture, and a signature its parameters', async () => {
    const [hover, ...others] = await ask<vscode.Hover[]>('HoverProvider', inName);
    assert.match(
      (hover.contents[0] as vscode.MarkdownString).value,
      /^!\[The dots\]\(data:image\/svg\+xml;base64,/,
    );
    assert.deepEqual(others, []);
    const help = await ask<vscode.SignatureHelp>(
      'SignatureHelpProvider',
      new vscode.Position(1, 7),
    );
    assert.equal(help.signatures[0].label, 'repeat N { ... }');
  });

  test('a glyph has a definition, references and a rename', async () => {
    const lines = (locations: vscode.Location[]) => locations.map(({ range }) => range.start.line);
    assert.deepEqual(lines(await ask('DefinitionProvider', inName)), [4]);
    assert.deepEqual(lines(await ask('ReferenceProvider', inName)), [2, 4]);
    assert.equal(
      (await ask<vscode.WorkspaceEdit>('DocumentRenameProvider', inName, 'h')).entries()[0][1]
        .length,
      2,
    );
    await assert.rejects(ask('DocumentRenameProvider', inName, 'a b'), /only letters/);
  });

  test('there is an outline, folding and a formatter', async () => {
    assert.deepEqual(
      (await ask<vscode.DocumentSymbol[]>('DocumentSymbolProvider')).map(({ name }) => name),
      ['repeat 2', 'g'],
    );
    assert.deepEqual(
      (await ask<vscode.FoldingRange[]>('FoldingRangeProvider')).map(({ start, end }) => [
        start,
        end,
      ]),
      [[1, 2]],
    );
    const edits = await ask<vscode.TextEdit[]>('FormatDocumentProvider', {
      tabSize: 2,
      insertSpaces: true,
    });
    assert.deepEqual(
      edits.map(({ range, newText }) => [range.start.line, newText]),
      [[2, '  ']],
    );
  });

  test('inlay hints can be turned off', async () => {
    const count = async () =>
      (await ask<vscode.InlayHint[]>('InlayHintProvider', new vscode.Range(0, 0, 5, 0))).length;
    await eventually(count, 2);
    await setSetting('inlayHints', false);
    await eventually(count, 0);
    await setSetting('inlayHints', undefined);
  });
});
