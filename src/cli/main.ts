#!/usr/bin/env node
import { main } from './program';

function write(stream: NodeJS.WriteStream, data: string | Uint8Array): void {
  // A reader that has seen enough, such as `head`, is no failure.
  if (stream.listenerCount('error') === 0) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
  }
  stream.write(data);
}

process.exitCode = main(process.argv.slice(2), {
  out(data) {
    write(process.stdout, data);
  },
  error(text) {
    if (text) write(process.stderr, text);
  },
  hasColour: () => process.stdout.isTTY && process.stdout.hasColors(2 ** 24),
});
