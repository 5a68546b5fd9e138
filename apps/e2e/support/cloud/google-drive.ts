import { guarded, rangeOf } from './stand-in';

const UNIT = 256 * 1024;
const CONDITION = /^(?:'(.*)' in parents|name contains '((?:[^'\\]|\\.)*)') and trashed = false$/;

const tokenClient = (url) => `window.google = { accounts: { oauth2: {
  initTokenClient: ({ scope, callback }) => ({
    requestAccessToken: () =>
      fetch('${url}/token?scope=' + scope).then((answer) => answer.json()).then(callback),
  }),
} } };`;

/** Drive API v3, and the token client of Google Identity Services. */
export function googleDrive(account, url) {
  const describe = ({ id, name, bytes, type }) => ({
    id,
    name,
    mimeType: bytes ? type : 'application/vnd.google-apps.folder',
    size: bytes && String(bytes.length),
    webViewLink: `${url.replace('http', 'https')}/file/d/${id}/view?usp=drivesdk`,
  });
  const idOf = (folder) => (folder === 'root' ? '' : folder);
  let session;
  return {
    'GET /gsi/client': () => [200, tokenClient(url), { 'content-type': 'text/javascript' }],
    'GET /token': ({ query: { scope } }) => {
      account.scopes.push(scope);
      return [200, { access_token: account.issue(), scope, expires_in: 3599 }];
    },
    'PUT /session': (request) => {
      const [start, end, total] = rangeOf(request);
      if (end + 1 < total && (end + 1 - start) % UNIT) return [400, 'Not a multiple of 256 KiB'];
      if (start === session.bytes.length) {
        session.bytes = Buffer.concat([session.bytes, request.body]);
        account.chunks.push(request.body.length);
      }
      const { parents, name, bytes } = session;
      if (bytes.length < total) return [308, '', { range: `bytes=0-${bytes.length - 1}` }];
      return [200, describe(account.add(idOf(parents[0]), name, bytes))];
    },
    ...guarded(
      account,
      { error: { code: 401, message: 'Invalid Credentials' } },
      {
        'GET /drive/v3/files': ({ query: { q, pageToken } }) => {
          const [isValid, folder, text] = CONDITION.exec(q) ?? [];
          if (!isValid) return [400, { error: { code: 400, message: 'Invalid Value' } }];
          const all = folder
            ? account.in(idOf(folder))
            : account.find(text.replace(/\\(.)/g, '$1'));
          const [files, nextPageToken] = account.page(all, pageToken);
          return [200, { files: files.map(describe), nextPageToken }];
        },
        'POST /upload/drive/v3/files': ({ json }) => {
          session = { ...json, bytes: Buffer.alloc(0) };
          account.chunks = [];
          return [200, '', { location: `${url}/session` }];
        },
        'POST /drive/v3/files/(.+)/permissions': ({ json }, id) => {
          if (json.type !== 'anyone' || json.role !== 'reader') return [400];
          account.get(id).links++;
          return [200, { id: 'anyoneWithLink', ...json }];
        },
      },
    ),
  };
}
