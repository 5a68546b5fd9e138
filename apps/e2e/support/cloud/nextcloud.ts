import { guarded } from './stand-in';

const FILES = '/remote.php/dav/files/zoe';
const UPLOADS = '/remote.php/dav/uploads/zoe/[\\w-]+';
const SHARES = '/ocs/v2.php/apps/files_sharing/api/v1/shares';
const SMALLEST_CHUNK = 5 * 1024 * 1024;

function multistatus(files) {
  const responses = files.map(({ id = '', path, bytes, type }) => {
    const href = FILES + path.split('/').map(encodeURIComponent).join('/') + (bytes ? '' : '/');
    const own = bytes
      ? `<d:resourcetype/><d:getcontenttype>${type}</d:getcontenttype><d:getcontentlength>${bytes.length}</d:getcontentlength>`
      : '<d:resourcetype><d:collection/></d:resourcetype>';
    return `<d:response><d:href>${href}</d:href><d:propstat><d:prop>${own}<oc:fileid>${id.slice(3)}</oc:fileid></d:prop></d:propstat></d:response>`;
  });
  const xml = `<d:multistatus xmlns:d="DAV:" xmlns:oc="http://owncloud.org/ns">${responses.join('')}</d:multistatus>`;
  return [207, xml, { 'content-type': 'application/xml; charset=utf-8' }];
}

/** Nextcloud's Login Flow v2, WebDAV with search and chunking v2, and the OCS share API. */
export function nextcloud(account, url) {
  const ocs = (route) => (request) =>
    request.headers['ocs-apirequest'] === 'true' && request.query.format === 'json'
      ? [200, { ocs: { meta: { status: 'ok' }, data: route(request) } }]
      : [412];
  const shareOf = ({ id }) => ({
    share_type: 3,
    permissions: 17,
    url: `${url}/s/${id}`,
    password: null,
  });
  const create = (path, bytes) => {
    const [, folder, name] = /(.*)\/(.*)/.exec(path);
    if (account.get(path)) return [412];
    account.add(account.get(folder)?.id ?? '', name, bytes);
    return [201];
  };
  let [isGranted, chunks] = [false, []];
  return {
    'POST /index.php/login/v2': () => [
      200,
      { poll: { token: 't', endpoint: `${url}/login/v2/poll` }, login: `${url}/login/v2/flow/f` },
    ],
    'GET /login/v2/flow/f': () => ((isGranted = true), [200, 'Account connected']),
    'POST /index.php/login/v2/poll': ({ form }) => {
      if (!isGranted || form.token !== 't') return [404];
      isGranted = false;
      const [loginName, appPassword] = ['zoë@example.org', account.issue()];
      account.tokens.add(`Basic ${Buffer.from(`${loginName}:${appPassword}`).toString('base64')}`);
      account.scopes.push('app password');
      return [200, { server: url, loginName, appPassword }];
    },
    ...guarded(account, '', {
      'GET /ocs/v2.php/cloud/user': ocs(() => ({ id: 'zoe' })),
      'DELETE /ocs/v2.php/core/apppassword': ocs(() => account.tokens.clear()),
      [`GET ${SHARES}`]: ocs(({ query }) => {
        const file = account.get(query.path);
        const locked = { ...shareOf({ id: 'locked' }), password: 'hash' };
        return file.links ? [locked, shareOf(file)] : [locked];
      }),
      [`POST ${SHARES}`]: ocs(({ form }) => {
        const file = form.shareType === '3' && form.permissions === '1' && account.get(form.path);
        file.links++;
        return shareOf(file);
      }),
      [`PROPFIND ${FILES}(.*)/`]: (_request, path) =>
        multistatus([{ path }, ...account.in(account.get(path)?.id ?? '')]),
      'SEARCH /remote.php/dav/': ({ body }) => {
        const [, text] = /<d:literal>%([^<]*)%</.exec(body);
        const plain = text.replace(/\\(.)/g, '$1').replace('&lt;', '<').replace('&gt;', '>');
        return multistatus(account.find(plain));
      },
      [`PUT ${FILES}(.+)`]: ({ body }, path) => create(path, body),
      [`MKCOL ${UPLOADS}`]: () => ((chunks = []), [201]),
      [`PUT ${UPLOADS}/(\\d+)`]: ({ body, headers }, number) => {
        chunks[number - 1] = body;
        return [headers.destination ? 201 : 400];
      },
      [`MOVE ${UPLOADS}/.file`]: ({ headers }) => {
        account.chunks = chunks.map(({ length }) => length);
        if (account.chunks.slice(0, -1).some((size) => size < SMALLEST_CHUNK)) return [400];
        const path = decodeURIComponent(headers.destination.replace(url + FILES, ''));
        return create(path, Buffer.concat(chunks));
      },
    }),
  };
}
