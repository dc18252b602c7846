import { expect, test } from 'vitest';
import { runSketch } from './helpers';

const run = (body: string, declarations = '', functions: Record<string, string> = {}) =>
  runSketch({ 'main.c': `${declarations}\nint main(void) {\n${body}\n}\n` }, { functions });

test.each([
  [
    'Fleury',
    'lcd_init(LCD_DISP_ON); lcd_clrscr(); lcd_gotoxy(2, 0); lcd_puts("a\\nb"); lcd_putc(\'c\');',
    ['  a', 'bc'],
  ],
  [
    'ControllersTech',
    'lcd_init(); lcd_put_cur(1, 2); lcd_send_string("a"); lcd_send_cmd(0x81); lcd_send_data(\'b\');',
    [' b', '  a'],
  ],
  [
    'mikroC',
    'Lcd_Init(); Lcd_Cmd(_LCD_CLEAR); Lcd_Out(1, 3, "a"); Lcd_Chr(2, 1, \'b\'); Lcd_Out_Cp("c");',
    ['  a', 'bc'],
  ],
  [
    'Electrosome',
    'Lcd_Init(); Lcd_Set_Cursor(2, 1); Lcd_Write_String("a"); Lcd_Cmd(0x08); Lcd_Cmd(0x00); Lcd_Write_Char(\'b\');',
    ['b', 'a'],
  ],
  ['eziya', 'HD44780_Init(2); HD44780_SetCursor(3, 1); HD44780_PrintStr("a");', ['', '   a']],
  [
    'a handle',
    'struct { int pin; } lcd; Lcd_cursor(&lcd, 1, 2); Lcd_string(&lcd, "a"); Lcd_int(&lcd, -7);',
    ['', '  a-7'],
  ],
  ['8051', 'LCD_Init(); LCD_ShowString(1, 1, "a"); LCD_ShowNum(2, 2, 7, 3);', ['a', ' 007']],
  ['CCS', 'lcd_gotoxy(1, 1); lcd_putc("a"); lcd_gotoxy(6, 2); lcd_putc("b");', ['a', '     b']],
  [
    'four rows',
    'lcd_put_cur(0, 0); LCD_Print("a"); lcd_put_cur(3, 1); LCD_Print("b");',
    ['a', '', '', ' b'],
  ],
  [
    '4-bit wake-ups',
    'lcd_cmd(0x33); lcd_cmd(0x32); lcd_cmd(0x28); lcd_cmd(0x0C); lcd_cmd(1); lcd_data(65);',
    ['A', ''],
  ],
  [
    '8-bit wake-ups',
    'lcd_cmd(0x30); lcd_cmd(0x30); lcd_cmd(0x38); lcd_cmd(0xC0); lcd_data(65);',
    ['', 'A'],
  ],
  [
    'glyph rows',
    'lcd_cmd(0x40); for (int i = 0; i < 8; i++) lcd_data(i + 8); lcd_cmd(0x80); lcd_data(0);',
    ['⓪', ''],
  ],
])('%s', async (_, body, expected) => {
  const { rows, diagnostics } = await run(body);
  expect([rows, diagnostics]).toEqual([expected, []]);
});

test('the names of parameters tell a row from a column, and a note says so', async () => {
  const { rows, result } = await run(
    'lcd_gotoxy(0, 1); lcd_puts("a");',
    'void lcd_gotoxy(int row, int col);',
  );
  expect(rows).toEqual([' a', '']);
  expect(result.notes[0]?.message).toMatch('lcd_gotoxy is taken to be goto(row, column)');
});

test('the setting names functions, and wins over the usual names', async () => {
  const { rows, result } = await run('lcd_puts("no"); show(9, 2, 3, "a"); say("%d%%", 5);', '', {
    lcd_puts: 'ignore',
    show: 'print(_, row1, column1, text)',
    say: 'printf',
  });
  expect([rows, result.notes]).toEqual([['', '  a5%'], []]);
});

test('a setting that is no operation skips the call', async () => {
  const { result } = await run('lcd_init(); show("a");', '', { show: 'print(colour)' });
  expect(result.notes.find(({ kind }) => kind === 'skipped')?.message).toMatch('print(colour)');
});
