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

/** Serves a built app on a free loopback port, with `/api` passed on to `api` if that is given. */
export async function serve(folder, api) {
  const server = createServer(async (request, response) => {
    if (api && request.url.startsWith('/api/')) return proxy(request, response, api);
    const path = normalize(new URL(request.url, 'http://localhost').pathname);
    const file = join(folder, extname(path) ? path : 'index.html');
    const body = await readFile(file).catch(() => undefined);
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  if (api) server.on('upgrade', (request, socket) => proxySocket(request, socket, api));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://localhost:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
