import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { SignJWT } from 'jose';
import sharp from 'sharp';
import { createQuireServer } from '../../dist/index.js';
import { startBucket } from './bucket.mjs';
import { startPostgres } from './postgres';

export { expect };

export const ROOT_CLAIM = 'https://claims.tiny.cloud/drive/root';
export const newKeys = () => generateKeyPairSync('rsa', { modulusLength: 2048 });
export const KEYS = newKeys();
export const PROVIDER = {
  issuer: 'https://id.example.org',
  audience: 'app',
  publicKey: KEYS.publicKey.export({ type: 'spki', format: 'pem' }),
};
const SIGNING_KEY = newKeys().privateKey.export({ type: 'pkcs8', format: 'pem' });

/** A token of the identity provider. A claim set to `undefined` is left out. */
export const tokenFor = (sub, claims = {}, { alg = 'RS256', key = KEYS.privateKey, kid } = {}) =>
  new SignJWT({
    sub,
    name: sub,
    email: `${sub}@example.org`,
    iss: PROVIDER.issuer,
    aud: 'app',
    exp: Math.floor(Date.now() / 1000) + 600,
    ...claims,
  })
    .setProtectedHeader({ alg, kid })
    .sign(key);

export const picture = (red = 0, format = 'png', side = 8) =>
  sharp({ create: { width: side, height: side, channels: 3, background: { r: red, g: 0, b: 0 } } })
    .toFormat(format)
    .toBuffer();

/** Calls routes as `METHOD /path`, and gives the status with the parsed body. */
export function clientOf(url, token?) {
  const call = async (route, body?, headers = {}) => {
    const [method, path] = route.split(' ');
    const isJson = body?.constructor === Object;
    const response = await fetch(
      new URL(url).origin + (path.startsWith('/api/') ? path : `/api${path}`),
      {
        method,
        headers: {
          ...(token && { authorization: `Bearer ${token}` }),
          ...(isJson && { 'content-type': 'application/json' }),
          ...headers,
        },
        body: isJson ? JSON.stringify(body) : body,
      },
    );
    const bytes = Buffer.from(await response.arrayBuffer());
    const json = response.headers.get('content-type')?.includes('json') && bytes.length > 0;
    return {
      status: response.status,
      body: json ? JSON.parse(bytes) : bytes,
      headers: Object.fromEntries(response.headers),
    };
  };
  const upload = async (name, bytes, folder = '') => {
    const form = new FormData();
    form.append('file', new Blob([await bytes]), name);
    return call(`POST /uploads?folder=${folder}`, form);
  };
  /** For set-up: the body of a call that must succeed. */
  const must = async (route, body?) => {
    const answer = await call(route, body);
    expect(answer.status, JSON.stringify(answer.body)).toBeLessThan(300);
    return answer.body;
  };
  return Object.assign(call, { upload, must, token, url });
}

export const test = base.extend({
  backend: ['sqlite', { option: true, scope: 'worker' }],
  services: [
    async ({ backend }, use) => {
      const [postgres, bucket] =
        backend === 'postgres' ? await Promise.all([startPostgres(), startBucket()]) : [];
      await use({ postgres, bucket });
      await Promise.all([postgres?.stop(), bucket?.stop()]);
    },
    { scope: 'worker' },
  ],

  /** Options for a server with empty stores. */
  options: async ({ services: { postgres, bucket } }, use) => {
    const dataDir = mkdtempSync(join(tmpdir(), 'quire-server-'));
    await use({
      dataDir,
      basePath: '/api',
      databaseUrl: await postgres?.newDatabase(),
      storage: bucket?.options,
      identityProvider: PROVIDER,
      signingKey: SIGNING_KEY,
      accounts: 'open',
    });
    rmSync(dataDir, { recursive: true });
  },

  /** Starts a server, in place of any earlier one, on the same stores. */
  start: async ({ options }, use) => {
    let server;
    await use(async (own = {}) => {
      await server?.close();
      server = undefined;
      server = await createQuireServer({ ...options, ...own });
      const url = await server.listen({ port: 0 });
      /** A client for someone whom the server has seen. */
      const as = async (sub, claims?) => {
        const client = clientOf(url, await tokenFor(sub, claims));
        await client.must('GET /me');
        return client;
      };
      return { url, as, anyone: clientOf(url) };
    });
    await server?.close();
  },
});
