import type { Presence } from '../items';
import { flag, group, setting, w } from '../package/xml';
import { run } from './line';
import { isList } from './lists';
import type { Tag } from './tags';
import type { Writing } from './writing';

export interface WrittenLine {
  readonly properties: string;
  readonly content: string;
  readonly end: Presence;
  readonly tags: readonly Tag[];
}

const sign = (fldCharType: string): string => run(w('fldChar', { fldCharType }));

/** A table of contents that Word can update. It has page numbers from then on. */
export function contentsXml(
  lines: readonly WrittenLine[],
  writing: Writing,
  write: (line: WrittenLine) => string,
): string {
  const depths = lines.map(({ tags }) => tags.filter(isList).length);
  const first = depths.findIndex(Boolean);
  const last = depths.findLastIndex(Boolean);
  const deepest = Math.min(
    depths.reduce((a, b) => Math.max(a, b), 3),
    9,
  );
  // The field comes or goes only if all that it shows does.
  const [inserted, deleted] = (['inserted', 'deleted'] as const).map((aspect) =>
    lines.slice(first, last + 1).every(({ end }) => end[aspect])
      ? lines[first]?.end[aspect]
      : undefined,
  );
  const code = w(
    deleted ? 'delInstrText' : 'instrText',
    { 'xml:space': 'preserve' },
    ` TOC \\o "1-${deepest}" \\h \\z `,
  );
  const tracked = (runs: string): string => writing.tracked(runs, { inserted, deleted });
  const paragraphs = lines.map((line, index) => {
    const start = index === first ? tracked(sign('begin') + run(code) + sign('separate')) : '';
    return write({
      ...line,
      content: start + line.content + (index === last ? tracked(sign('end')) : ''),
    });
  });
  const kind = group(
    'docPartObj',
    setting('docPartGallery', 'Table of Contents') + flag('docPartUnique', true),
  );
  return group('sdt', group('sdtPr', kind) + group('sdtContent', paragraphs.join('')));
}
