// Runs a script that imports the server or its dependencies, on a Node that they run on.
import { run } from './run.mjs';
import { serverNode } from './server-node.mjs';

run(serverNode(), process.argv.slice(2), { shell: false, stdio: 'inherit' });
