import { expect, test } from 'vitest';
import { withoutIcons, withoutLinks } from '../../src/extension/plain-text';

test("a file's name makes no link and no icon", () => {
  expect(withoutLinks('[a](command:b) (1).lcd')).toBe('[a] (command:b) (1).lcd');
  expect(withoutIcons('$(bell) (1).svg')).toBe('\\$(bell) (1).svg');
});
