import { guarded, oauthRoutes, rangeOf } from './stand-in';

const UNIT = 320 * 1024;
const ITEM = '/v1.0/me/drive/(?:root|items/(id:\\d+))';
const CONFLICT = '@microsoft.graph.conflictBehavior';

/** Microsoft Graph v1.0, and the Microsoft identity platform. */
export function oneDrive(account, url) {
  const describe = ({ id, name, bytes, type }) => ({
    id,
    name,
    webUrl: `${url}/private/${id}`,
    parentReference: { driveType: 'personal' },
    ...(bytes ? { size: bytes.length, file: { mimeType: type } } : { folder: { childCount: 0 } }),
  });
  const list = (all, { $skiptoken }, path) => {
    const [files, next] = account.page(all, $skiptoken);
    const link = next && `${url}/v1.0/me/drive/${path}?$skiptoken=${next}`;
    return [200, { value: files.map(describe), '@odata.nextLink': link }];
  };
  let session;
  const progress = () => ({ nextExpectedRanges: [`${session.bytes.length}-`] });
  return {
    ...oauthRoutes(account, '/common/oauth2/v2.0'),
    'GET /session': () => [200, progress()],
    'PUT /session': (request) => {
      const [start, end, total] = rangeOf(request);
      if (request.headers.authorization) return [401];
      if (start !== session.bytes.length) return [416];
      if (end + 1 < total && (end + 1 - start) % UNIT) return [400];
      session.bytes = Buffer.concat([session.bytes, request.body]);
      account.chunks.push(request.body.length);
      const { folder, name, bytes } = session;
      if (bytes.length < total) return [202, progress()];
      return [201, describe(account.addBeside(folder, name, bytes))];
    },
    ...guarded(
      account,
      { error: { code: 'InvalidAuthenticationToken' } },
      {
        [`GET ${ITEM}/children`]: ({ query }, id = '') =>
          list(account.in(id), query, `${id ? `items/${id}` : 'root'}/children`),
        [`GET ${ITEM}/search\\(q='((?:[^']|'')*)'\\)`]: ({ query }, _id, text) =>
          list(account.find(text.replaceAll("''", "'")), query, `root/search(q='${text}')`),
        [`PUT ${ITEM}:/(.+):/content`]: ({ query, body }, folder = '', name) =>
          query[CONFLICT] === 'rename'
            ? [201, describe(account.addBeside(folder, name, body))]
            : [409],
        [`POST ${ITEM}:/(.+):/createUploadSession`]: ({ json }, folder = '', name) => {
          if (json.item[CONFLICT] !== 'rename') return [409];
          session = { folder, name, bytes: Buffer.alloc(0) };
          account.chunks = [];
          return [200, { uploadUrl: `${url}/session` }];
        },
        [`POST ${ITEM}/createLink`]: ({ json }, id) => {
          if (json.type !== 'view' || json.scope !== 'anonymous') return [400];
          account.get(id).links = 1;
          return [
            201,
            { id: '1', roles: ['read'], link: { ...json, webUrl: `${url}/public/${id}` } },
          ];
        },
      },
    ),
  };
}
