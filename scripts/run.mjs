import { spawnSync } from 'node:child_process';

// Output goes to stderr, as `npm pack` prints the tarball's name on stdout.
const spawn = (command, args, options) =>
  spawnSync(command, args, {
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
    ...options,
  });

export const succeeds = (command, args, options) => spawn(command, args, options).status === 0;

export function run(command, args, options) {
  if (!succeeds(command, args, options)) throw new Error(`Failed: ${command} ${args.join(' ')}`);
}
