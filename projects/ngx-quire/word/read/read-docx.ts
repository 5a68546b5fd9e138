import type { DocxImport, DocxImportOptions } from '../api';
import { DocxError, ONLY_FOR_WORD } from '../errors';
import { Pace } from '../pace';
import { Package } from '../package/open-package';
import { NOTE_KINDS } from '../vocabulary';
import { Assembler } from './assemble';
import { loadCommentParts, readThreads } from './comments';
import type { CommentParts } from './comments';
import { openDocument, readBody } from './documents';
import { itemsOfNote, readNotes } from './notes';
import type { Note } from './notes';
import { loadPictures } from './pictures';
import { writeHtml } from './write-html';

export async function readDocx(file: Blob, options: DocxImportOptions): Promise<DocxImport> {
  if (typeof file?.arrayBuffer !== 'function')
    throw new TypeError('importDocx() takes a Blob or a File.');
  const pace = new Pace(options);
  pace.report(0);
  pace.stage(0.25);
  const reading = await openDocument(await Package.open(file, pace), pace, options);
  const { warnings, documents } = reading;

  pace.stage(0.5);
  const blocks = await readBody(reading, {});
  if (blocks.length === 0) blocks.push({ pieces: [], shape: { name: 'p' } });
  const notes: Note[][] = [];
  for (const kind of NOTE_KINDS) notes.push(await readNotes(kind, reading));
  // Before any picture is uploaded, as these may be damaged.
  const commentParts: CommentParts[] = [];
  for (const each of documents) commentParts.push(await loadCommentParts(each));

  pace.stage(reading.pictures.length > 0 ? 0.8 : 0.5);
  await loadPictures(reading);

  pace.stage(1);
  const assembler = new Assembler(reading);
  const items = await assembler.flow(blocks, { isRtl: false, mayBeLoose: false });
  for (const note of notes.flat())
    for (const item of await itemsOfNote(note, assembler)) items.push(item);
  const html = await writeHtml(items, pace);
  // An empty result would take the place of someone's text.
  if (warnings.has('inserted-files') && !assembler.text.trim())
    throw Object.assign(new DocxError('old-format'), { message: ONLY_FOR_WORD });
  const comments = commentParts
    .flatMap((parts) => readThreads(parts, assembler))
    .sort((a, b) => a.range.start - b.range.start);
  if (documents.some(({ styles }) => styles.hasOwnStyle)) warnings.add('styles');
  pace.report(1);
  return { html, comments, warnings: warnings.list() };
}
