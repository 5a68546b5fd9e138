import { readFile } from 'node:fs/promises';
import { createServer, request as forward } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

function proxy(request, response, server) {
  const { method, headers } = request;
  const onward = forward(new URL(request.url, server), { method, headers }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
  );
  request.pipe(onward.on('error', () => response.destroy()));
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
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://localhost:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
