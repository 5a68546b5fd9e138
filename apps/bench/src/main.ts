import { FormControl } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { exportDocx, importDocx } from 'ngx-quire/word';
import { firstValueFrom } from 'rxjs';
import { DOCUMENTS, mixed } from './documents';
import { least } from './least';
import { painted } from './painted';
import { plain } from './plain';
import { QUIRE_ON } from './quire';
import { showComparison } from './review';
import type { Mount, Subject } from './subject';

/** Resolves once the subject's code has been fetched. Quire fetches its engine itself. */
async function load(engine: string, kind: string): Promise<Subject> {
  if (engine === 'plain') return plain;
  if (engine === 'least') return least;
  if (kind === 'quire') return QUIRE_ON[engine];
  const vendor = await (engine === 'froala' ? import('./froala') : import('./tinymce'));
  await vendor.prepare();
  return kind === 'bare' ? vendor.bare : vendor.binding;
}

const application = createApplication();
const controls: FormControl<string>[] = [];

const nextValue = (): Promise<unknown> =>
  firstValueFrom(controls[0].valueChanges).then(() => undefined);

/** A subject is named `engine/kind/variant`. */
async function mount(
  name: string,
  documentName: string,
  count = 1,
  live?: Mount['live'],
): Promise<void> {
  const [engine, kind, variant] = name.split('/');
  const [app, subject] = await Promise.all([application, load(engine, kind)]);
  const value = DOCUMENTS[documentName]();
  controls.push(
    ...Array.from({ length: count }, () => new FormControl(value, { nonNullable: true })),
  );
  const element = document.createElement('div');
  document.querySelector('main')?.append(element);
  let waiting = count;
  await new Promise<void>((done) =>
    subject({ app, element, controls, variant, live, ready: () => --waiting || done() }),
  );
  await painted();
}

const compare = async (before: string, after: string): Promise<number> =>
  showComparison(await application, before, after);

Object.assign(window, {
  bench: {
    mount,
    compare,
    controls,
    painted,
    nextValue,
    documents: DOCUMENTS,
    mixed,
    converters: () => import('ngx-quire/convert'),
    importDocx,
    exportDocx,
  },
});
