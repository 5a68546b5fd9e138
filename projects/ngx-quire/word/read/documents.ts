import type { DocxImportOptions } from '../api';
import type { Presence } from '../items';
import type { Pace } from '../pace';
import { targetsOf } from '../package/open-package';
import type { Package } from '../package/open-package';
import type { XmlElement } from '../package/xml-element';
import { Numbering } from './numbering';
import { Reading } from './reading';
import type { Block } from './reading';
import { pageEndsOf, warnOfPages } from './sections';
import { Story } from './story';
import { Styles } from './styles';

/** Loads what a document's text depends on. `outer` is the document that this one is inserted in. */
export async function openDocument(
  source: Package,
  pace: Pace,
  options: DocxImportOptions,
  outer?: Reading,
): Promise<Reading> {
  const main = await source.main();
  const rootOf = async (type: string): Promise<XmlElement | undefined> =>
    (await source.related(main, type))?.root;
  const styles = new Styles(await rootOf('styles'), await rootOf('theme'));
  const numbering = new Numbering(await rootOf('numbering'), styles);
  const settings = await rootOf('settings');
  return new Reading({ source, main, styles, numbering, settings }, pace, options, outer);
}

export async function readBody(reading: Reading, presence: Presence): Promise<Block[]> {
  const { source, warnings } = reading;
  const { root, relationships } = reading.main;
  const sections = root.findAll('sectPr');
  await warnOfPages(sections, relationships, source, warnings);
  if (targetsOf(relationships, 'vbaProject').length > 0) warnings.add('macros');
  return new Story(reading, pageEndsOf(sections)).read(root.child('body'), presence);
}
