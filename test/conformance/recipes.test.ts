// The recipes that need a browser or another runtime.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { buildSync } from 'esbuild';
import { p } from 'tagwright';
import { expect, it, onTestFinished } from 'vitest';
import { eventStream } from '../../examples/servers/events.js';
import { useBrowser } from '../support/chromium.js';
import { useScratchFile } from '../support/files.js';
import { install, ROOT } from '../support/project.js';
import { serve } from '../support/server.js';

const newPage = useBrowser();
const { folder } = useScratchFile();

it("a line break in a user's text starts no server-sent event", async () => {
  async function* views() {
    yield p('a\n\nevent: other\rdata: b\r\n c');
    yield p('end');
  }
  const respond = ({ url }) => (url.endsWith('/events') ? eventStream(views()) : new Response(''));
  const page = await newPage();
  await page.goto(await serve(getRequestListener(respond, { overrideGlobalObjects: false })));
  const received = await page.evaluate(
    () =>
      new Promise((done) => {
        const all = [];
        new EventSource('/events').onmessage = ({ data }) => all.push(data) === 2 && done(all);
      }),
  );
  expect(received).toEqual(['<p>a\n\nevent: other\ndata: b\n c</p>', '<p>end</p>']);
});

it("the worker streams in workerd, Cloudflare's runtime", async () => {
  const cwd = install(join(folder, 'worker'), '--ignore-scripts', 'workerd@1.20261211.1');
  buildSync({
    entryPoints: [join(ROOT, 'examples/servers/worker.ts')],
    bundle: true,
    format: 'esm',
    outfile: join(cwd, 'worker.js'),
  });
  writeFileSync(
    join(cwd, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2026-01-01"))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`,
  );
  const packages = join(cwd, 'node_modules/@cloudflare');
  const program = join(packages, readdirSync(packages)[0], 'bin/workerd');
  const server = spawn(program, ['serve', 'config.capnp', '--control-fd=3'], {
    cwd,
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  onTestFinished(() => void server.kill());
  const { port } = JSON.parse((await once(server.stdio[3], 'data'))[0]);
  const chunks = [];
  for await (const chunk of (await fetch(`http://127.0.0.1:${port}/`)).body.pipeThrough(
    new TextDecoderStream(),
  ))
    chunks.push(chunk);
  expect([chunks[0].includes('<h1>News</h1>') && !chunks[0].includes('sencha'), chunks.join('')]).toEqual([
    true,
    expect.stringContaining('<p>Fresh sencha is in.</p>'),
  ]);
  expect((await fetch(`http://127.0.0.1:${port}/other`)).status).toBe(404);
});
