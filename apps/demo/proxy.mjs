// `npm start` says where it has started the server.
export default {
  '/api': { target: process.env.QUIRE_DEMO_SERVER ?? 'http://127.0.0.1:4300', ws: true },
};
