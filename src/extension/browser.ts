/** The entry in the web worker host, whose `require` gives only `vscode`. This one gives our pieces too. */

import * as vscode from 'vscode';
import type * as extension from './extension';

/** The names of the extension's files in `dist`, filled in by the build. */
declare const PIECES: readonly string[];

type Piece = (module: { exports: unknown }, require: (name: string) => unknown) => void;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const read = async (name: string): Promise<[string, Uint8Array]> => [
    `./${name}`,
    await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', name)),
  ];
  const sources = new Map(await Promise.all(PIECES.map(read)));
  const modules = new Map<string, { exports: unknown }>([['vscode', { exports: vscode }]]);

  const load = (name: string): unknown => {
    let module = modules.get(name);
    if (!module) {
      const source = sources.get(name);
      if (!source) throw new Error(`${name} is not part of the extension.`);
      modules.set(name, (module = { exports: {} }));
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- our own code, loaded as the host loads it
      const piece = new Function('module', 'require', new TextDecoder().decode(source)) as Piece;
      piece(module, load);
    }
    return module.exports;
  };
  await (load('./extension.js') as typeof extension).activate(context);
}
