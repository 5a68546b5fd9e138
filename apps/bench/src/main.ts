import { FormControl } from '@angular/forms';
import { createApplication } from '@angular/platform-browser';
import { DOCUMENTS } from './documents';
import { plain } from './plain';
import { onFroala, onTinyMce } from './quire';
import type { Subject } from './subject';

/** Resolves once the subject's code has been fetched. Quire fetches its engine itself. */
async function load(engine: string, kind: string): Promise<Subject> {
  if (engine === 'plain') return plain;
  if (kind === 'quire') return engine === 'froala' ? onFroala : onTinyMce;
  const vendor = await (engine === 'froala' ? import('./froala') : import('./tinymce'));
  await vendor.prepare();
  return kind === 'bare' ? vendor.bare : vendor.binding;
}

const application = createApplication();
const controls: FormControl<string>[] = [];

const painted = (): Promise<unknown> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** A subject is named `engine/kind/variant`. */
async function mount(name: string, documentName: string, count = 1): Promise<void> {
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
    subject({ app, element, controls, variant, ready: () => --waiting || done() }),
  );
  await painted();
}

Object.assign(window, { bench: { mount, controls, painted, documents: DOCUMENTS } });
