import { join } from 'node:path';
import { main } from './program';
import type { Terminal } from './terminal';

function write(stream: NodeJS.WriteStream, data: string | Uint8Array): void {
  // A reader that has seen enough, such as `head`, is no failure.
  if (stream.listenerCount('error') === 0) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
  }
  stream.write(data);
}

const terminal: Terminal = {
  out(data) {
    write(process.stdout, data);
  },
  error(text) {
    if (text) write(process.stderr, text);
  },
  isInteractive: () => process.stdout.isTTY,
  showsProgress: () => process.stderr.isTTY,
  hasColour: () => process.stdout.isTTY && process.stdout.hasColors(2 ** 24),
};

void main(process.argv.slice(2), terminal, join(__dirname, 'wasm')).then((status) => {
  process.exitCode = status;
});
