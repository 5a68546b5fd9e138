// The little of WebDAV that the demo needs, over a local folder. It asks for no password, so it listens on loopback alone.
import { once } from 'node:events';
import { createReadStream, createWriteStream, mkdirSync, readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';

const BASE = '/dav';

function describe(folder, path) {
  const stats = statSync(join(folder, path));
  const href = BASE + path.split('/').map(encodeURIComponent).join('/');
  const properties = stats.isDirectory()
    ? '<resourcetype><collection/></resourcetype>'
    : `<resourcetype/><getcontentlength>${stats.size}</getcontentlength>`;
  return `<response><href>${href}</href><propstat><prop>${properties}</prop><status>HTTP/1.1 200 OK</status></propstat></response>`;
}

async function answer(folder, request, response) {
  const asked = decodeURIComponent(request.url.split('?')[0].slice(BASE.length));
  const path = posix.join('/', asked.replaceAll('\\', '/'));
  const file = join(folder, path);
  if (request.method === 'PROPFIND') {
    const paths = [path, ...readdirSync(file).map((name) => posix.join(path, name))];
    const xml = paths.map((each) => describe(folder, each)).join('');
    response.writeHead(207, { 'content-type': 'text/xml; charset=utf-8' });
    response.end(`<multistatus xmlns="DAV:">${xml}</multistatus>`);
  } else if (request.method === 'PUT') {
    await pipeline(request, createWriteStream(file, { flags: 'wx' }));
    response.writeHead(201).end();
  } else if (request.method === 'GET' && statSync(file).isFile()) {
    // An uploaded page must not run as the demo.
    response.writeHead(200, { 'content-security-policy': 'sandbox' });
    await pipeline(createReadStream(file), response);
  } else {
    response.writeHead(405).end();
  }
}

export async function serveWebDav(folder) {
  mkdirSync(folder, { recursive: true });
  const server = createServer((request, response) =>
    answer(folder, request, response).catch(({ code }) => {
      if (response.headersSent) response.destroy();
      else response.writeHead(code === 'EEXIST' ? 412 : 404).end();
    }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
