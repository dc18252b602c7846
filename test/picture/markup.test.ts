import { expect, test } from 'vitest';
import { finalFrame } from '../../src/core/run';
import { runToEnd } from '../../src/core/task';
import { imageFile } from '../../src/picture/image-file';
import { run } from '../helpers';

test('markup on the glass stays text in a saved SVG', async () => {
  const { result } = run('init | print "</title><u>&lt;"');
  const file = runToEnd(await imageFile('svg', result, finalFrame(result)));
  const svg = Buffer.from(file).toString();
  expect(svg).toContain('&lt;/title&gt;&lt;u&gt;&amp;lt;');
  expect(svg).not.toContain('<u>');
});
