// `npm start` says where it has started the servers.
const { QUIRE_DEMO_SERVER = 'http://127.0.0.1:4300', QUIRE_DEMO_WEBDAV } = process.env;

export default {
  '/api': { target: QUIRE_DEMO_SERVER, ws: true },
  ...(QUIRE_DEMO_WEBDAV && { '/dav': { target: QUIRE_DEMO_WEBDAV } }),
};
