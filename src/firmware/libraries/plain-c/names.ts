/** The names that plain C drivers commonly give their functions. Case and underscores do not count. */

import type { Operation } from './signature';

const PREFIX =
  /^(?:tm|i2c|char|text|hal|h|c)?(?:lcd|hd44780)(?:1602|2004|16x2|20x4|4|8)?(?:i2c)?(?:void|vid|enu)?/;

const VERB = '(?:send|write|wr|put|print|show|disp|display|out)';
const TEXT = '(?:string|str|text|msg|message)';
const CHARACTER = '(?:char|character|chr|ch)';
const NUMBER = '(?:num|number|int|integer|uint|dec|decimal)';
const AT = '(?:xy|at|pos|rowcolumn|rowcol)?';

/** What follows the prefix. The first that matches counts. */
const ENDINGS: readonly (readonly [ending: string, operation: Operation])[] = [
  ['init|initiali[sz]e|begin|start|create', 'init'],
  ['(?:clear|clr)(?:screen|scr|display|all)?|cls|(?:screen|display)clear', 'clear'],
  ['(?:return|go|cursor)?home', 'home'],
  [`${VERB}?(?:cmd|command|comm|com|instruction)|(?:cmd|command|control)write`, 'command'],
  [`${VERB}?(?:data|dat)|datawrite|${VERB}(?:special|custom)char`, 'data'],
  ['(?:send|write)(?:byte)?|byte', 'send'],
  ['put[cs][pf]?|putchar', 'print-lines'],
  ['printf', 'printf'],
  [`${VERB}?(?:${TEXT}|${CHARACTER})${AT}(?:p|cp)?|(?:print|out)${AT}(?:p|cp)?|putsxy`, 'print'],
  [`${VERB}?${NUMBER}${AT}|inte?gertostring`, 'number'],
  [
    '(?:goto|move|moveto|locate)(?:xy|rowcolumn|rowcol|pos)?|(?:set|put|move)(?:cur|curs|cursor)(?:xy|pos|position)?' +
      '|(?:set|cursor)(?:xy|pos|position)|cursor(?:set|goto)?|xy|pos|position',
    'goto',
  ],
  ['(?:create|define|def|load|build)(?:custom|special)?char(?:acter)?|customchar', 'create-char'],
  ['(?:display)?on|display', 'display-on'],
  ['(?:display)?off|nodisplay', 'display-off'],
  ['cursoron|showcursor', 'cursor-on'],
  ['cursoroff|nocursor|hidecursor', 'cursor-off'],
  ['blink(?:on)?', 'blink-on'],
  ['blinkoff|noblink', 'blink-off'],
  ['(?:shift|scroll)(?:display)?left', 'scroll-left'],
  ['(?:shift|scroll)(?:display)?right', 'scroll-right'],
  ['(?:move)?cursorleft', 'cursor-left'],
  ['(?:move)?cursorright', 'cursor-right'],
  ['backlight(?:on)?', 'backlight-on'],
  ['backlightoff|nobacklight', 'backlight-off'],
];

let patterns: readonly (readonly [RegExp, Operation])[] | undefined;

export function operationNamed(name: string): Operation | undefined {
  const plain = name.toLowerCase().replaceAll('_', '');
  const prefix = PREFIX.exec(plain)?.[0];
  if (prefix === undefined) return undefined;
  patterns ??= ENDINGS.map(([ending, operation]) => [new RegExp(`^(?:${ending})$`), operation]);
  return patterns.find(([pattern]) => pattern.test(plain.slice(prefix.length)))?.[1];
}

/** How a function counts cells, as far as nothing in the firmware shows otherwise. */
interface Counting {
  readonly rowFirst: boolean;
  readonly fromOne: boolean;
}

/** mikroC's, Electrosome's, and the 8051 tutorials' `LCD_ShowString`. None is in lower case. */
const FROM_ONE = /^(?:Lcd[48]?_(?:Out|Chr|Set_Cursor)|LCD_Show\w+)$/i;
/** `xy` puts the column first, except in ElectronicWings' `LCD_String_xy`. */
const COLUMN_FIRST = /(?:goto|set|cursor|lcd)_?xy|locate|^TM_|^HD44780_SetCursor$/i;

export function usualCounting(name: string): Counting {
  const fromOne = FROM_ONE.test(name) && name !== name.toLowerCase();
  return { rowFirst: !COLUMN_FIRST.test(name), fromOne };
}
