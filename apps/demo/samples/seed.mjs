// Gives a new demo its sample accounts, documents and files. The server gets them through the routes that any client has.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const sharp = createRequire(new URL('../../../projects/quire-server/', import.meta.url))('sharp');
const accounts = JSON.parse(readFileSync(new URL('accounts.json', import.meta.url), 'utf8'));

function hills(sky, land) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="960" height="400">
    <rect width="960" height="400" fill="${sky}"/><circle cx="740" cy="120" r="56" fill="#fff7d6"/>
    <path d="M0 260Q200 120 420 250T960 220V400H0z" fill="${land}" opacity=".55"/>
    <path d="M0 320Q300 220 560 310T960 300V400H0z" fill="${land}"/></svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}

async function post(url, body, headers = {}) {
  const isJson = !(body instanceof FormData);
  const response = await fetch(url, {
    method: 'POST',
    headers: { ...headers, ...(isJson && { 'content-type': 'application/json' }) },
    body: isJson ? JSON.stringify(body) : body,
  });
  if (response.ok || response.status === 409) return response;
  throw new Error(`Seeding failed at ${url}: ${await response.text()}`);
}

/** Returns a function that posts as the new account, or nothing if it exists already. */
async function register(api, account) {
  const cookie = (await post(`${api}/auth/register`, account)).headers
    .get('set-cookie')
    ?.split(';')[0];
  if (!cookie) return undefined;
  const { token } = await (await post(`${api}/auth/token`, {}, { cookie })).json();
  return async (route, body) =>
    (await post(api + route, body, { authorization: `Bearer ${token}` })).json();
}

export async function seed(api) {
  const [ada, ben] = [await register(api, accounts[0]), await register(api, accounts[1])];
  await register(api, accounts[2]);
  if (!ada || !ben) return;
  const { id: folder } = await ada('/drive/folders', { name: 'Landscapes' });
  const upload = async (name, picture, query) => {
    const form = new FormData();
    form.append('file', new Blob([await picture]), name);
    return (await ada(`/uploads${query}`, form)).location;
  };
  await upload('Dusk.png', hills('#f6b98c', '#5b3a6b'), `?folder=${folder}`);
  await upload('Winter.png', hills('#cfe3f3', '#7c93a8'), `?folder=${folder}`);
  const morning = await upload('Morning.png', hills('#bfe3f5', '#3f8f5a'), '');

  const notes = await ben('/documents', {
    title: 'Notes of the last meeting',
    html: '<p>Ben has shared this with Ada as a <strong>reader</strong>.</p><ol><li>The walk is on the first Saturday.</li><li>Ada writes the invitation.</li></ol>',
  });
  await ben(`/documents/${notes.id}/collaborators`, { user: accounts[0].email, role: 'reader' });
  const invitation = await ada('/documents', {
    title: 'Invitation to the spring walk',
    html:
      `<h1>Come and walk with us</h1><p><img src="${morning}" alt="Green hills in the morning" width="480" height="200"></p>` +
      '<p>Ada owns this document, and Ben is an <strong>editor</strong>. Edits are saved as you type.</p>' +
      '<ul><li>Paste or drop a picture or a PDF.</li><li>Open the drive to tidy and reuse files.</li><li>Approve the document to lock it.</li></ul>',
  });
  await ada(`/documents/${invitation.id}/collaborators`, {
    user: accounts[1].email,
    role: 'editor',
  });
}

export async function seedFolder(folder) {
  if (existsSync(folder)) return;
  mkdirSync(join(folder, 'Walks'), { recursive: true });
  writeFileSync(join(folder, 'Walks/Autumn.png'), await hills('#f3d9a4', '#a8552f'));
  writeFileSync(join(folder, 'Summer.png'), await hills('#9fd8f7', '#6aa84f'));
  writeFileSync(join(folder, 'What to bring.txt'), 'Boots, water and a map.\n');
}
