#!/usr/bin/env node
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { ServerOptions } from './options';
import { createQuireServer } from './server';

const HELP = `Usage: quire-server [options]

  --port <number>   4300 by default; 0 for any free one
  --host <address>  127.0.0.1 by default
  --data <folder>   ./quire-data by default
  --config <file>   The options, as JSON or as the default export of an .mjs file

QUIRE_DATABASE_URL sets databaseUrl, and QUIRE_REDIS_URL sets redisUrl.`;

const MIN_NODE = [22, 16];

async function readConfig(path: string): Promise<ServerOptions> {
  try {
    if (/\.m?js$/.test(path)) return (await import(pathToFileURL(path).href)).default;
    const bytes = await readFile(path);
    // Windows tools write UTF-16 or a byte-order mark, which a decoder takes off.
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (cause) {
    throw new Error(`quire-server: ${path} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

async function main(): Promise<void> {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: {
      port: text,
      host: text,
      data: text,
      config: text,
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(HELP);
  const [major, minor] = process.versions.node.split('.').map(Number);
  if ((major - MIN_NODE[0] || minor - MIN_NODE[1]) < 0) {
    throw new Error(
      `quire-server needs Node ${MIN_NODE.join('.')} or later, and this is ${process.versions.node}.`,
    );
  }
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && +values.port < 65_536)) {
    throw new Error(`quire-server: "${values.port}" is no port.`);
  }

  const config = values.config ? await readConfig(values.config) : {};
  if (!config || typeof config !== 'object')
    throw new Error(`quire-server: ${values.config} must give an object of options.`);
  const server = await createQuireServer({
    ...config,
    dataDir: values.data ?? config.dataDir,
    databaseUrl: process.env['QUIRE_DATABASE_URL'] || config.databaseUrl,
    redisUrl: process.env['QUIRE_REDIS_URL'] || config.redisUrl,
  });
  const address = await server.listen({
    port: values.port === undefined ? undefined : +values.port,
    host: values.host,
  });
  console.log(`quire-server listens at ${address}, and describes itself at ${address}/docs`);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
});
