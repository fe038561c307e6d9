#!/usr/bin/env node
import { say } from './output.js';
import { run } from './run.js';
import { writeError } from './write-file.js';

// A reader such as `head` may close the pipe before the end.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    if (stream === process.stderr) throw error;
    say(writeError('to standard output', error).message);
    process.exit(1);
  });
}

process.exitCode = await run(process.argv.slice(2));
