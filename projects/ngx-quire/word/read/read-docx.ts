import type { DocxImport, DocxImportOptions } from '../api';
import { Pace } from '../pace';
import { Package, targetsOf } from '../package/open-package';
import type { Part } from '../package/open-package';
import type { XmlElement } from '../package/xml-element';
import { NOTE_KINDS } from '../vocabulary';
import { Assembler } from './assemble';
import { readThreads } from './comments';
import { itemsOfNote, readNotes } from './notes';
import type { Note } from './notes';
import { Numbering } from './numbering';
import { loadPictures } from './pictures';
import { Reading } from './reading';
import { pageEndsOf, warnOfPages } from './sections';
import { Story } from './story';
import { Styles } from './styles';
import { writeHtml } from './write-html';

export async function readDocx(file: Blob, options: DocxImportOptions): Promise<DocxImport> {
  if (typeof file?.arrayBuffer !== 'function')
    throw new TypeError('importDocx() takes a Blob or a File.');
  const pace = new Pace(options);
  pace.report(0);
  pace.stage(0.25);
  const source = await Package.open(file, pace);
  const { root, relationships } = await source.main();
  const partOf = (type: string): Promise<Part | undefined> =>
    source.part(targetsOf(relationships, type)[0]);
  const rootOf = async (type: string): Promise<XmlElement | undefined> =>
    (await partOf(type))?.root;

  const styles = new Styles(await rootOf('styles'), await rootOf('theme'));
  const numbering = new Numbering(await rootOf('numbering'), styles);
  const reading = new Reading(styles, numbering, await rootOf('settings'), pace, options.authorId);
  const { warnings } = reading;
  const sections = root.findAll('sectPr');
  await warnOfPages(sections, relationships, source, warnings);
  if (targetsOf(relationships, 'vbaProject').length > 0) warnings.add('macros');

  pace.stage(0.5);
  reading.relationships = relationships;
  const blocks = await new Story(reading, pageEndsOf(sections)).read(root.child('body'), {});
  if (blocks.length === 0) blocks.push({ pieces: [], shape: { name: 'p' } });
  const notes: Note[][] = [];
  for (const kind of NOTE_KINDS)
    if (reading.notes[kind].size > 0)
      notes.push(await readNotes(kind, await partOf(`${kind}s`), reading));
  const commentParts = {
    comments: await rootOf('comments'),
    commentsExtended: await rootOf('commentsExtended'),
    commentsIds: await rootOf('commentsIds'),
    commentsExtensible: await rootOf('commentsExtensible'),
  };

  pace.stage(reading.pictures.length > 0 ? 0.8 : 0.5);
  await loadPictures(reading, source, options);

  pace.stage(1);
  const assembler = new Assembler(reading);
  const items = await assembler.flow(blocks, { isRtl: false, mayBeLoose: false });
  for (const note of notes.flat())
    for (const item of await itemsOfNote(note, assembler)) items.push(item);
  const html = await writeHtml(items, pace);
  const comments = readThreads(commentParts, assembler, warnings);
  if (styles.hasOwnStyle) warnings.add('styles');
  pace.report(1);
  return { html, comments, warnings: warnings.list() };
}
