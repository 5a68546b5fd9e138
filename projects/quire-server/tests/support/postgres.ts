import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';

const DEBIAN = '/usr/lib/postgresql';

export function findPostgres() {
  const installed = existsSync(DEBIAN)
    ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin'))
    : [];
  return [...installed, ...process.env['PATH'].split(delimiter)].find((folder) =>
    existsSync(join(folder, 'initdb')),
  );
}

/** A cluster of its own, on a socket in a temporary folder. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'quire-postgres-'));
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, stdio: 'ignore' };
  const data = join(folder, 'data');
  execFileSync(
    join(findPostgres(), 'initdb'),
    ['-D', data, '-U', 'quire', '-A', 'trust', '-E', 'UTF8', '--no-locale', '-N'],
    options,
  );
  const child = spawn(
    join(findPostgres(), 'postgres'),
    ['-D', data, '-k', folder, '-h', ''],
    options,
  );
  const address = (name) => `postgres://quire@localhost/${name}?host=${folder}`;

  const admin = new pg.Pool({ connectionString: address('postgres') });
  // `end` resolves before the connections have gone, and stopping the server cuts them.
  admin.on('error', () => undefined);
  for (let tries = 0; !(await admin.query('select 1').catch(() => false)); tries++) {
    if (tries > 300) throw new Error('PostgreSQL did not start.');
    await setTimeout(50);
  }
  let count = 0;
  return {
    async newDatabase() {
      const name = `test_${count++}`;
      await admin.query(`create database ${name}`);
      return address(name);
    },
    async stop() {
      await admin.end();
      child.kill('SIGINT');
      await once(child, 'exit');
      rmSync(folder, { recursive: true });
    },
  };
}
