import { readFile } from 'node:fs/promises';
import { createServer, request as forward } from 'node:http';
import { connect } from 'node:net';
import { extname, join, normalize } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

function proxy(request, response, server) {
  const { method, headers } = request;
  const onward = forward(new URL(request.url, server), { method, headers }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
  );
  request.pipe(onward.on('error', () => response.destroy()));
}

function proxySocket({ url, rawHeaders }, socket, server) {
  const { port, hostname } = new URL(server);
  const onward = connect({ port: Number(port), host: hostname, noDelay: true });
  const headers = rawHeaders.map((part, index) => part + (index % 2 ? '\r\n' : ': '));
  onward.write(`GET ${url} HTTP/1.1\r\n${headers.join('')}\r\n`);
  for (const [from, to] of [
    [socket, onward],
    [onward, socket],
  ])
    from.on('error', () => to.destroy()).pipe(to);
}

/** Serves a built app on a free loopback port, with `/api` passed on to `api` or what `passTo` names. */
export async function serve(folder, api, { isCached = false } = {}) {
  const server = createServer(async (request, response) => {
    // Without a server, the app's page must not be cached as the answer.
    if (request.url.startsWith('/api/'))
      return api ? proxy(request, response, api) : response.writeHead(502).end();
    const path = normalize(new URL(request.url, 'http://localhost').pathname);
    const file = join(folder, extname(path) ? path : 'index.html');
    const body = await readFile(file).catch(() => undefined);
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    if (isCached && body) response.setHeader('cache-control', 'max-age=3600');
    response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  server.on('upgrade', (request, socket) =>
    api ? proxySocket(request, socket, api) : socket.destroy(),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://localhost:${server.address().port}`,
    /** Another app at the same address, as after a deployment. */
    deploy: (next) => (folder = next),
    passTo: (url) => (api = url),
    close: () => server.close().closeAllConnections(),
  };
}
