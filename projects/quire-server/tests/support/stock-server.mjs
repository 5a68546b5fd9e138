// Hocuspocus as it comes, with no token, permission or storage. The benchmark compares with it.
import { Server } from '@hocuspocus/server';

const server = new Server({ port: 0, address: '127.0.0.1', quiet: true });
await server.listen();
console.log(server.address.port);
