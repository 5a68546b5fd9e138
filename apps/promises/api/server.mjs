// What a built server says of itself when it runs.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serverNode } from '../../../scripts/server-node.mjs';
import { startTrialServer } from '../../../scripts/trial-server.mjs';
import { commandOf, serverOf } from '../release.mjs';
import { Outline } from './outline.mjs';

export function outlineOfOpenApi({ paths }) {
  const outline = new Outline();
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(methods)) {
      // A caller never sees the name of a path's parameter.
      const route = `${method.toUpperCase()} ${path.replace(/\{.*?\}/g, '*')}`;
      const { parameters = [], requestBody, responses = {} } = operation;
      outline.add([route]);
      for (const { in: place, name, schema, required } of parameters) {
        if (place === 'path') continue;
        const isRequired = required && !('default' in schema);
        outline.addSchema([route, `${place} ${name}`], schema, { isInput: true, isRequired });
      }
      const schemaOf = ({ content = {} }) => Object.values(content)[0]?.schema ?? {};
      if (requestBody) {
        const schema = schemaOf(requestBody);
        const isRequired = !!(schema.required?.length || schema.anyOf);
        outline.addSchema([route, 'body'], schema, { isInput: true, isRequired });
      }
      for (const [status, response] of Object.entries(responses))
        outline.addSchema([route, `answer ${status}`], schemaOf(response), { isInput: false });
    }
  }
  return outline;
}

export async function outlineOfRoutes(root) {
  const server = await startTrialServer({ accounts: 'open' }, { command: commandOf(root) });
  try {
    return outlineOfOpenApi(await server.call('GET /docs/json'));
  } finally {
    await server.stop();
  }
}

/** The server lists its options when it refuses one that it does not know. */
export async function outlineOfOptions(root) {
  const { createQuireServer } = await import(pathToFileURL(join(serverOf(root), 'dist/index.js')));
  const outline = new Outline();
  const refused = { option: { unknown: 1 }, limit: { limits: { unknown: 1 } } };
  for (const [kind, options] of Object.entries(refused)) {
    const { message } = await createQuireServer(options).catch((error) => error);
    for (const name of /It has: (.*)\./.exec(message)[1].split(', ')) outline.add([kind, name]);
  }
  return outline;
}

/** The flags and variables in the help. The command is also run with all of those flags. */
export function outlineOfCommand(root) {
  const ask = (...args) =>
    execFileSync(serverNode(), [commandOf(root), ...args], { encoding: 'utf8' });
  const help = ask('-h');
  const flags = [...help.matchAll(/(--[\w-]+)( <)?/g)];
  ask(...flags.flatMap(([, flag, takesValue]) => (takesValue ? [flag, '0'] : flag)), '--help');
  const outline = new Outline();
  for (const [, flag] of flags) outline.add(['flag', flag]);
  for (const [variable] of help.matchAll(/QUIRE_\w+/g)) outline.add(['variable', variable]);
  return outline;
}
