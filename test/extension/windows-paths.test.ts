import { win32 } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Uri } from 'vscode';
import { portablePath } from '../../src/cli/disk-workspace';
import { inSameFileSystem, pathOf, uriAt } from '../../src/extension/firmware/uri-paths';
import { loader, workspaceOf } from '../firmware/helpers';

const uri = (path: string, authority = '') =>
  ({
    scheme: 'file',
    authority,
    path,
    with: (change: { path: string }) => uri(change.path, authority),
  }) as Uri;

describe('in the editor', () => {
  test('a drive letter has one spelling, and the rest keeps its case', () => {
    expect(['/C:/My Work/A.ino', '/c:/My Work/A.ino', '/C:'].map((at) => pathOf(uri(at)))).toEqual([
      '/c:/My Work/A.ino',
      '/c:/My Work/A.ino',
      '/c:',
    ]);
  });

  test('the root of a drive or of a file system keeps its slash', () => {
    expect(uriAt('/c:', uri('/C:/a.ino')).path).toBe('/c:/');
    expect(uriAt('', uri('/a.ino')).path).toBe('/');
  });

  test('a neighbour stays on its server, whose case does not matter', () => {
    const sketch = uri('/share/a.ino', 'NAS');
    expect(uriAt('/share/b.h', sketch)).toMatchObject({ authority: 'NAS', path: '/share/b.h' });
    expect(inSameFileSystem(sketch, uri('/share', 'nas'))).toBe(true);
    expect(inSameFileSystem(sketch, uri('/share', 'other'))).toBe(false);
  });
});

test.each([
  ['c:\\My Work\\src\\..\\a.ino', 'C:/My Work/a.ino'],
  ['C:/My Work\\a.ino', 'C:/My Work/a.ino'],
  ['\\\\nas\\share\\a.ino', '//nas/share/a.ino'],
])('the command spells %s as %s', (given, portable) => {
  expect(portablePath(given, win32)).toBe(portable);
});

test.each(['/c:', '/c:/My Work', '//nas/share'])(
  'under %s, an include with backslashes and another case is found',
  async (root) => {
    const [main, header] = [`${root}/src/a.ino`, `${root}/Common/Words.h`];
    const files = { [main]: '#include "..\\common\\words.H"\nvoid setup() {}', [header]: '' };
    const firmware = await loader.load(main, 'cpp', workspaceOf(files, [root]), { always: true });
    expect(firmware?.paths).toEqual([main, header]);
  },
);
