import { applyEdits } from '../../src/core/source';
import { expect, test } from 'vitest';
import { editModuleLine } from '../../src/script/edit-module-line';

test.each([
  ['Module 1602  bus=4bit // mine', 'module', 'L2014', 'Module L2014  bus=4bit // mine'],
  ['module 16x2 // mine', 'rom', 'A02', 'module 16x2 rom=A02 // mine'],
  ['module 16x2 LOOK = red rom=A02', 'look', 'blue', 'module 16x2 LOOK = blue rom=A02'],
  ['module 16x2 look=red rom=A02', 'look', '', 'module 16x2 rom=A02'],
  ['module 16x2', 'look', '', 'module 16x2'],
  ['init\r\n', 'rom', 'A02', 'module 20x4 bus=4bit rom=A02\r\ninit\r\n'],
  ['module // which?', 'module', '8x2', 'module 8x2 // which?'],
  ['', 'module', '8x2', 'module 8x2 bus=4bit\n'],
] as const)('%j with %s %j', (text, field, value, expected) => {
  const edit = editModuleLine(text, { field, value }, '20x4 bus=4bit');
  expect(applyEdits(text, [edit])).toBe(expected);
});
