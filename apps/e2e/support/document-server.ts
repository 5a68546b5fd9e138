import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/** A real server that keeps documents by version, as an app's own would. */
export async function serveDocuments() {
  const holds = [];
  const state = {
    documents: { a: { html: '<p>a</p>', version: 1 }, b: { html: '<p>b</p>', version: 7 } },
    saves: 0,
    isDown: false,
    /** Saves are stored, but whoever sent them gets an error. */
    losesAnswers: false,
    /** What is stored for the HTML that was sent. */
    rewrite: (html) => html,
    /** Keeps the next save waiting before it is looked at, or with `all`, each until the release. */
    hold({ all = false } = {}) {
      const [arrival, release, end] = [0, 1, 2].map(() => {
        let resolve;
        return { promise: new Promise((own) => (resolve = own)), resolve };
      });
      holds.push({ arrival, release, end, all });
      return { arrived: arrival.promise, release: () => (release.resolve(), end.promise) };
    },
  };
  const save = ({ id, html, version }) => {
    const stored = state.documents[id];
    if (stored.version !== version) return { status: 'conflict', ...stored };
    state.saves++;
    state.documents[id] = { html: state.rewrite(html), version: version + 1 };
    return { status: 'saved', version: version + 1 };
  };
  const server = createServer(async (request, response) => {
    const body = await json(request);
    const hold = holds[0]?.all ? holds[0] : holds.shift();
    hold?.arrival.resolve();
    await hold?.release.promise;
    const result = state.isDown ? undefined : save(body);
    response.setHeader('access-control-allow-origin', '*');
    if (!result || state.losesAnswers) response.writeHead(503).end();
    else response.end(JSON.stringify(result));
    hold?.end.resolve();
  });
  await new Promise((resolve) => server.listen(0, 'localhost', resolve));
  return Object.assign(state, {
    url: `http://localhost:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  });
}
