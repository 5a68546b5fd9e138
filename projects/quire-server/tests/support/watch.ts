import { createQuireServer } from '../../dist/index.js';
import { test as base } from './live';

export const test = base.extend({
  /** Opens `/watch`, and keeps the last news of each document. */
  // eslint-disable-next-line no-empty-pattern
  watch: async ({}, use) => {
    const sockets = [];
    await use(({ url, token }, documents) => {
      const socket = new WebSocket(`${url.replace('http', 'ws')}/watch`);
      const list = (ids) => socket.send(JSON.stringify({ token, documents: ids }));
      const watcher = { news: {}, count: 0, closed: undefined, list };
      socket.onopen = () => list(documents);
      socket.onclose = ({ code }) => (watcher.closed = code);
      socket.onmessage = ({ data }) => {
        for (const news of JSON.parse(data)) {
          watcher.news[news.id] = news;
          watcher.count++;
        }
      };
      sockets.push(socket);
      return watcher;
    });
    sockets.forEach((socket) => socket.close());
  },

  /** The address of a second server on the same database. SQLite has only the first. */
  beside: async ({ options }, use) => {
    let second;
    await use(async ({ url }) => {
      if (!options.databaseUrl) return url;
      second = await createQuireServer(options);
      return second.listen({ port: 0 });
    });
    await second?.close();
  },
});
