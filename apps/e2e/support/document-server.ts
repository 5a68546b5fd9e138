import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/** A real server that keeps documents by version, as an app's own would. */
export async function serveDocuments() {
  const state = {
    documents: { a: { html: '<p>a</p>', version: 1 }, b: { html: '<p>b</p>', version: 7 } },
    saves: 0,
    isDown: false,
  };
  const server = createServer(async (request, response) => {
    const { id, html, version } = await json(request);
    const stored = state.documents[id];
    response.setHeader('access-control-allow-origin', '*');
    if (state.isDown) return response.writeHead(503).end();
    if (stored.version !== version)
      return response.end(JSON.stringify({ status: 'conflict', ...stored }));
    state.saves++;
    state.documents[id] = { html, version: version + 1 };
    return response.end(JSON.stringify({ status: 'saved', version: version + 1 }));
  });
  await new Promise((resolve) => server.listen(0, 'localhost', resolve));
  return Object.assign(state, {
    url: `http://localhost:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  });
}
