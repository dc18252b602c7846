import { join } from 'node:path';
import { main } from './program';
import { StandardStream } from './standard-stream';
import type { Terminal } from './terminal';

const output = new StandardStream(1, () => process.stdout);
const errors = new StandardStream(2, () => process.stderr);

const terminal: Terminal = {
  out: output.write,
  error: errors.write,
  isInteractive: () => output.isTerminal,
  showsProgress: () => errors.isTerminal,
  hasColour: () => output.isTerminal && process.stdout.hasColors(2 ** 24),
};

void main(process.argv.slice(2), terminal, join(__dirname, 'wasm')).then((status) => {
  process.exitCode = status;
});
