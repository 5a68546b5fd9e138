import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';

export const findRedis = () =>
  process.env['PATH']
    .split(delimiter)
    .map((folder) => join(folder, 'redis-server'))
    .find(existsSync);

/** Below the range that the system hands out, so that no connection takes it while its server is down. */
export async function freePort() {
  for (;;) {
    const port = 10_000 + Math.floor(Math.random() * 20_000);
    const probe = createServer().listen(port, '127.0.0.1');
    const isFree = await once(probe, 'listening').then(
      () => true,
      () => false,
    );
    await new Promise((resolve) => probe.close(resolve));
    if (isFree) return port;
  }
}

/** A Redis of its own, on loopback, which stores nothing. */
export async function startRedis() {
  const port = await freePort();
  let child;
  const start = async () => {
    const options = ['--port', String(port), '--bind', '127.0.0.1', '--save', ''];
    child = spawn(findRedis(), options, { cwd: tmpdir(), stdio: ['ignore', 'pipe', 'inherit'] });
    for await (const line of createInterface(child.stdout))
      if (line.includes('Ready to accept')) return void child.stdout.resume();
    throw new Error('Redis did not start.');
  };
  const kill = async () => {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  };
  await start();
  return { url: `redis://127.0.0.1:${port}`, start, kill };
}
