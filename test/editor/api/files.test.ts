import * as vscode from 'vscode';
import { closeEverything, eventually, tabs } from './helpers';
import { MemoryFiles } from './memory-files';

const sketch = (text: string, header = '') => `#include <LiquidCrystal.h>
${header && `#include "${header}"`}
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
void setup() { lcd.begin(16, 2); lcd.print(${text}); }
void loop() {}
`;
const problems = (uri: vscode.Uri) => () =>
  vscode.languages.getDiagnostics(uri).map(({ code }) => code);

/** VS Code refuses a second change until it has confirmed the first. */
const changeFolders = (...change: Parameters<typeof vscode.workspace.updateWorkspaceFolders>) =>
  new Promise((confirmed) => {
    const listener = vscode.workspace.onDidChangeWorkspaceFolders(() =>
      confirmed(listener.dispose()),
    );
    vscode.workspace.updateWorkspaceFolders(...change);
  });

suite('files that are not on a disk', () => {
  const files = new MemoryFiles();
  let registration: vscode.Disposable;
  suiteSetup(() => {
    registration = vscode.workspace.registerFileSystemProvider('memory', files, {
      isCaseSensitive: true,
    });
  });
  suiteTeardown(() => registration.dispose());
  teardown(closeEverything);

  function save(path: string, text: string, encoding: BufferEncoding = 'utf8') {
    const uri = vscode.Uri.from({ scheme: 'memory', path });
    files.writeFile(uri, Buffer.from(text, encoding));
    return uri;
  }

  for (const folder of ['', '/мой проект']) {
    test(`a sketch in ${folder}/ is previewed, and follows the header beside it`, async () => {
      const header = save(`${folder}/unit.h`, '#define UNIT "°C"');
      await vscode.window.showTextDocument(save(`${folder}/温度.ino`, sketch('UNIT', 'unit.h')));
      await eventually(problems(header), ['utf8-bytes']);
      await vscode.commands.executeCommand('lcdStudio.openPreview');
      await eventually(() => tabs().map(({ label }) => label), ['温度.ino', 'LCD 温度.ino']);
      save(header.path, '#define UNIT "\\xDFC"');
      await eventually(problems(header), ['hex-escape']);
    });
  }

  test('a virtual folder of the workspace lets a sketch reach its include folder', async () => {
    const header = save('/board/include/unit.h', '#define UNIT "°C"');
    await vscode.window.showTextDocument(save('/board/src/main.cpp', sketch('UNIT', 'unit.h')));
    await changeFolders(1, 0, { uri: header.with({ path: '/board' }) });
    await eventually(problems(header), ['utf8-bytes']);
    await changeFolders(1, 1);
    await eventually(problems(header), []);
  });

  for (const [encoding, mark, problem] of [
    ['utf16le', '\ufeff', 'utf8-bytes'],
    ['utf8', '\ufeff', 'utf8-bytes'],
    ['latin1', '', 'not-in-rom'],
  ] as const) {
    test(`a header is read as ${encoding}`, async () => {
      const header = save(`/${encoding}/unit.h`, `${mark}#define UNIT "°"\r\n`, encoding);
      await vscode.window.showTextDocument(save(`/${encoding}/a.ino`, sketch('UNIT', 'unit.h')));
      await eventually(problems(header), [problem]);
    });
  }

  test("an open sketch has the bytes of VS Code's encoding for it", async () => {
    // B1 is ｱ in Shift JIS, and in the ROM.
    const uri = save('/kana/a.ino', sketch('"\xb1 0123456789abcdef"'), 'latin1');
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument(uri, { encoding: 'shiftjis' }),
    );
    await eventually(problems(uri), ['off-screen']);
    await vscode.workspace.openTextDocument(uri, { encoding: 'windows1252' });
    await eventually(problems(uri), ['not-in-rom', 'off-screen']);
  });

  test('an untitled sketch is checked', async () => {
    const content = sketch('"°"', 'missing.h');
    const document = await vscode.workspace.openTextDocument({ language: 'cpp', content });
    await vscode.window.showTextDocument(document);
    await eventually(problems(document.uri), ['utf8-bytes']);
  });
});
