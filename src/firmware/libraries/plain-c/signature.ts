/** What a driver's function does, written as in the setting: `print(row1, column1, text)`. */

const ROLES = [
  'row',
  'row1',
  'column',
  'column1',
  'columns',
  'rows',
  'text',
  'value',
  'width',
  'rs',
  'slot',
  'dots',
  '_',
] as const;

/** What an argument means. `row1` and `column1` count from 1, and `_` is left out. */
export type Role = (typeof ROLES)[number];

/** Each with the arguments that it has unless others are listed. */
const OPERATIONS = {
  init: [],
  clear: [],
  home: [],
  command: ['value'],
  'command-nibble': ['value'],
  data: ['value'],
  send: ['value', 'rs'],
  print: ['text'],
  'print-lines': ['text'],
  'print-at': ['column', 'row', 'text'],
  printf: ['text'],
  number: ['value'],
  goto: ['column', 'row'],
  address: ['value'],
  'create-char': ['slot', 'dots'],
  'display-on': [],
  'display-off': [],
  'cursor-on': [],
  'cursor-off': [],
  'blink-on': [],
  'blink-off': [],
  'scroll-left': [],
  'scroll-right': [],
  'cursor-left': [],
  'cursor-right': [],
  'backlight-on': [],
  'backlight-off': [],
  ignore: [],
} as const satisfies Record<string, readonly Role[]>;

export type Operation = keyof typeof OPERATIONS;

export interface Signature {
  readonly operation: Operation;
  readonly roles: readonly Role[];
}

export function usualRoles(operation: Operation): readonly Role[] {
  return OPERATIONS[operation];
}

export function parseSignature(written: string): Signature | undefined {
  const [, name = '', list] =
    /^([a-z-]+)(?:\((.*)\))?$/.exec(written.toLowerCase().replace(/\s/g, '')) ?? [];
  if (!Object.hasOwn(OPERATIONS, name)) return undefined;
  const operation = name as Operation;
  const words = list?.split(',').filter(Boolean) ?? usualRoles(operation);
  const roles = words.flatMap((word) => ROLES.filter((role) => role === word));
  return roles.length === words.length ? { operation, roles } : undefined;
}

export function spellSignature({ operation, roles }: Signature): string {
  return roles.length > 0 ? `${operation}(${roles.join(', ')})` : operation;
}
