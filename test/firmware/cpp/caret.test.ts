import { describe, expect, it } from 'vitest';
import { checkSketch, runSketch } from '../helpers';
import { sketch } from './fixture';

async function at(loop: string, globals = '') {
  const { rows, notes } = await runSketch(sketch('lcd.print("S");', loop, globals));
  return [rows[0], notes!.map(({ kind }) => kind).join()];
}

describe('a line that the run reaches', () => {
  it.each([
    ['‸lcd.print("a");\nlcd.print("b");', 'Sa'],
    ['lcd.print("a"); ‸lcd.print("b");\nlcd.print("c");', 'Sab'],
    ['lcd.print("a");\n‸// a remark\nlcd.print("b");', 'Sa'],
    ['for (int i = 0; i < 3; i++) {\n‸lcd.print(i);\n}\nlcd.print("x");', 'S0'],
    ['for (int i = 0; i < 3; i++) {\nlcd.print(i);\n}‸\nlcd.print("x");', 'S012'],
    ['‸for (int i = 0; i < 3; i++) lcd.print(i);\nlcd.print("x");', 'S012'],
  ])('%j', async (loop, shown) => {
    expect(await at(loop)).toEqual([shown, '']);
  });

  it('gives the whole run outside any function', async () => {
    expect(await at('lcd.print("a");', '‸int n;')).toEqual(['Sa', '']);
  });
});

describe('a line that it does not', () => {
  it.each([
    ['a branch', 'if (digitalRead(2)) {\n‸lcd.print("on");\n} else lcd.print("off");', '', 'Son'],
    [
      'an else',
      'if (!n) lcd.print("no");\nelse if (n > 5) lcd.print("many");\nelse\n‸lcd.print("few");',
      'int n;',
      'Sfew',
    ],
    [
      'a case, with its variable',
      'switch (page) {\ncase 0: lcd.print("home"); break;\n‸case 4:\nlcd.print(page);\nbreak;\n}',
      'int page;',
      'S4',
    ],
    [
      'one of several pages',
      'if (page == 0) lcd.print("home");\nif (page == 2) {\n‸lcd.print(page);\n}',
      'int page;',
      'S2',
    ],
    [
      'past a guard',
      'if (!ready) { lcd.print("wait"); return; }\n‸lcd.print("go");',
      'bool ready;',
      'Sgo',
    ],
    ['past a wait', 'while (!digitalRead(2)) delay(1);\n‸lcd.print("go");', '', 'Sgo'],
    ['a loop that is never entered', 'while (n) {\n‸lcd.print("in");\n}', 'int n;', 'Sin'],
    [
      'through calls, with their arguments',
      '// fail(1) is below\nif (n) menu();',
      'int n;\nvoid fail(int code) {\n‸lcd.print(code);\n}\nvoid menu() { lcd.print("m"); if (n > 1) fail(7); }',
      'Sm7',
    ],
    [
      'a function that nothing calls',
      'lcd.print("loop");',
      'void alarm(LiquidCrystal &out, int level) {\nout.print("A");\n‸out.print(level);\n}',
      'SA0',
    ],
    [
      'a method that nothing calls',
      '',
      'struct Page { int n = 3; void draw() {\n‸lcd.print(n);\n} };\nPage page;',
      'S3',
    ],
  ])('forces %s', async (_, loop, globals, shown) => {
    expect(await at(loop, globals)).toEqual([shown, 'forced']);
  });
});

describe('a survey', () => {
  const survey = (marked: string) => checkSketch(marked, { survey: true });

  it('finds mistakes in branches and functions that the run never reaches', async () => {
    const page = 'if (page == 1) { lcd.setCursor(10, 1); lcd.print("Settin«off-screen:gs»"); }';
    await survey(sketch('', page, 'int page;\nvoid fail() { lcd.print("20«utf8-bytes:°»"); }'));
  });

  it('finds stale digits that only a later pass leaves', async () => {
    await survey(
      sketch('', 'lcd.setCursor(0, 0); lcd.print(«leftover:n--»); delay(500);', 'int n = 12;'),
    );
  });

  it('does not blame text for where a forced path left the cursor', async () => {
    await survey(
      sketch('lcd.print("Sixteen letters.");', 'if (wiped) lcd.print("again");', 'bool wiped;'),
    );
  });
});
