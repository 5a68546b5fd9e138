import type { DocxExportOptions } from '../api';
import { stemOf } from '../file-name';
import { presenceIn } from '../items';
import { Pace } from '../pace';
import { NAMESPACES } from '../package/namespaces';
import { RelationshipList, writePackage } from '../package/write-package';
import type { NewPart } from '../package/write-package';
import { escapeXml, flag, group, setting, w, xml, xmlPart } from '../package/xml';
import { pageOf } from '../page';
import type { Page } from '../page';
import { NOTE_KINDS } from '../vocabulary';
import type { NoteKind } from '../vocabulary';
import { Warnings } from '../warnings';
import { addComments } from './comments';
import { FlowWriter } from './flow';
import { run, textXml } from './line';
import { loadMedia } from './media';
import { itemsOf } from './source';
import { stylesXml } from './styles';
import { withFallbacks } from './widgets';
import { Writing } from './writing';
import type { Context } from './writing';

const TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const STORY = ['w', 'r', 'wp', 'a', 'pic'] as const;
const EXTENDED = 'http://schemas.microsoft.com/office/2011/relationships/commentsExtended';
/** The lines above the notes, with their ids. */
const SEPARATORS = Object.entries({ separator: -1, continuationSeparator: 0 });

function sectionXml({ width, height, ...margins }: Page, isRtl: boolean): string {
  const size = w('pgSz', { w: width, h: height, orient: width > height ? 'landscape' : undefined });
  const edges = { header: margins.top >> 1, footer: margins.bottom >> 1, gutter: 0 };
  return group('sectPr', size + w('pgMar', { ...margins, ...edges }) + flag('bidi', isRtl));
}

async function notesXml(kind: NoteKind, context: Context, writing: Writing): Promise<string> {
  const name = kind === 'footnote' ? 'Footnote' : 'Endnote';
  let content = SEPARATORS.map(([type, id]) =>
    w(kind, { type, id }, group('p', run(w(type)))),
  ).join('');
  for (const [index, { tag, items }] of writing.notes.used[kind].entries()) {
    const number = run(w(`${kind}Ref`), setting('rStyle', `${name}Reference`));
    const presence = presenceIn(context.presence, items[items.length - 1]);
    const lead = writing.tracked(number + run(textXml(' ', !!presence.deleted)), presence);
    const inner = {
      ...context,
      outer: [...context.outer, tag],
      usualStyle: `${name}Text`,
      isInNote: true,
    };
    content += w(kind, { id: index + 1 }, await new FlowWriter(writing, inner, lead).write(items));
  }
  return xmlPart(`w:${kind}s`, STORY, content);
}

function settingsXml({ notes, variables, hasChanges }: Writing, isTracking = hasChanges): string {
  const separators = NOTE_KINDS.filter((kind) => notes.used[kind].length > 0).map((kind) =>
    group(`${kind}Pr`, SEPARATORS.map(([, id]) => w(kind, { id })).join('')),
  );
  // Without this, Word opens the file in its mode for old ones.
  const mode = {
    name: 'compatibilityMode',
    uri: 'http://schemas.microsoft.com/office/word',
    val: 15,
  };
  return xmlPart(
    'w:settings',
    ['w'],
    flag('trackRevisions', isTracking) +
      separators.join('') +
      group('compat', w('compatSetting', mode)) +
      group('docVars', Array.from(variables, ([name, val]) => w('docVar', { name, val })).join('')),
  );
}

export async function writeDocx(html: string, options: DocxExportOptions): Promise<Blob> {
  if (typeof html !== 'string') throw new TypeError('exportDocx() takes a string of HTML.');
  const page = pageOf(options);
  const pace = new Pace(options);
  const warnings = new Warnings();
  const writing = new Writing(pace, warnings);
  const isRtl = options.direction === 'rtl';
  const width = page.width - page.left - page.right;
  const newContext = (): Context => ({
    outer: writing.tags.of(isRtl ? '<div dir="rtl">' : ''),
    presence: {},
    width,
    relationships: new RelationshipList(),
  });
  const main = newContext();
  const parts: NewPart[] = [];
  const add = (
    name: string,
    content?: string,
    relationships?: RelationshipList,
    type = name,
  ): void => {
    if (!content) return;
    main.relationships.idOf(type, `${name}.xml`);
    parts.push({ path: `word/${name}.xml`, type: `${TYPE}.${name}+xml`, content, relationships });
  };

  pace.report(0);
  pace.stage(0.35);
  const { items: source, threads } = withFallbacks(
    await itemsOf(html, pace, warnings),
    options.comments ?? [],
  );
  pace.stage(0.55);
  writing.media = await loadMedia(source, writing, options);
  pace.stage(0.85);
  const { items, comments, extended } = addComments(source, threads, writing);
  const body = await new FlowWriter(writing, main).write(writing.notes.takeFrom(items), (done) =>
    pace.advance(done),
  );
  parts.push({
    path: 'word/document.xml',
    type: `${TYPE}.document.main+xml`,
    content: xmlPart('w:document', STORY, group('body', body + sectionXml(page, isRtl))),
    relationships: main.relationships,
  });
  for (const kind of NOTE_KINDS.filter((each) => writing.notes.used[each].length > 0)) {
    const context = newContext();
    add(`${kind}s`, await notesXml(kind, context, writing), context.relationships);
  }
  add('styles', stylesXml(width, writing.languages));
  if (writing.numbering.isUsed) add('numbering', writing.numbering.toXml());
  add('settings', settingsXml(writing, options.trackChanges));
  add('comments', comments);
  add('commentsExtended', extended, undefined, EXTENDED);
  for (const { path, type, bytes } of writing.media.values())
    parts.push({ path: `word/${path}`, type, content: bytes });

  const title = stemOf(options.fileName ?? '');
  parts.push({
    path: 'docProps/core.xml',
    type: 'application/vnd.openxmlformats-package.core-properties+xml',
    content: xmlPart(
      'cp:coreProperties',
      ['cp', 'dc'],
      options.fileName ? xml('dc:title', {}, escapeXml(title)) : '',
    ),
  });
  const top = new RelationshipList();
  top.idOf('officeDocument', 'word/document.xml');
  top.idOf(`${NAMESPACES.rel}/metadata/core-properties`, 'docProps/core.xml');

  pace.stage(1);
  const chunks = await writePackage(parts, top, pace);
  pace.report(1);
  for (const warning of warnings.list()) options.onWarning?.(warning);
  return new File(chunks, `${title}.docx`, { type: `${TYPE}.document` });
}
