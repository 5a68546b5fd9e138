import { Injector } from '@angular/core';
import type { Provider } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { provideAuthoring } from 'ngx-quire/authoring';
import { provideQuireEngine } from 'ngx-quire/engine';
import { provideFiles } from 'ngx-quire/files';
import { provideFroala } from 'ngx-quire/froala';
import { ServerDocuments, provideQuireServer } from 'ngx-quire/remote';
import { provideTinyMce } from 'ngx-quire/tinymce';
import accounts from '../../../samples/accounts.json';

/** One of the sample people, with an engine and a connection of their own. */
export interface Seat {
  readonly name: string;
  readonly email: string;
  readonly engine: string;
  readonly injector: Injector;
}

const ENGINES: [string, Provider[]][] = [
  ['Quire', provideQuireEngine()],
  ['Froala', provideFroala()],
  ['TinyMCE', provideTinyMce({ licenseKey: 'gpl' })],
];

/** Without a cookie, of which the page could hold only one. */
async function signIn(account: object): Promise<{ token: string }> {
  const response = await fetch('/api/auth/sign-in?for=token', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(account),
  });
  if (response.ok) return response.json();
  throw new Error('The server could not be reached.');
}

/** The first person has the engine that is chosen in the header, and the others have the next ones in turn. */
export function seatsIn(parent: Injector): Seat[] {
  const chosen = parent.get(ActivatedRoute).pathFromRoot[1].routeConfig?.path;
  const first = ENGINES.findIndex(([name]) => name.toLowerCase() === chosen);
  return accounts.map((account, index) => {
    const [engine, providers] = ENGINES[(first + index) % ENGINES.length];
    const server = provideQuireServer({ url: '/api', token: () => signIn(account) });
    const injector = Injector.create({
      parent,
      providers: [providers, server, provideAuthoring(), provideFiles()],
    });
    return { name: account.name, email: account.email, engine, injector };
  });
}

/** The id of the first person's document with this title, which is made and shared if need be. */
export async function findOrShare(
  [owner, ...others]: readonly Seat[],
  title: string,
  roles: readonly string[],
  html = '',
): Promise<string> {
  const server = owner.injector.get(ServerDocuments);
  const found = (await server.list()).documents.find((each) => each.title === title);
  if (found) return found.id;
  const { id } = await server.create(title, html);
  for (const [index, role] of roles.entries()) await server.share(id, others[index].email, role);
  return id;
}
