import type { Package, Relationships } from '../package/open-package';
import type { XmlElement } from '../package/xml-element';
import type { Warnings } from '../warnings';
import { plainTextOf } from './comments';
import { writingModeOf } from './values';

/** The ends of those sections after which a new page starts. Each says how it starts itself. */
export const pageEndsOf = (sections: readonly XmlElement[]): Set<XmlElement> =>
  new Set(
    sections.filter(
      (_each, index) =>
        !/^(?:continuous|nextColumn)$/.test(sections[index + 1]?.value('type') ?? ''),
    ),
  );

/** A value has no pages. This tells of what is lost with them. */
export async function warnOfPages(
  sections: readonly XmlElement[],
  relationships: Relationships,
  source: Package,
  warnings: Warnings,
): Promise<void> {
  const paths = new Set<string | undefined>();
  const widthOf = (section: XmlElement): string | undefined => section.child('pgSz')?.get('w');
  for (const section of sections) {
    const hasColumns = Number(section.child('cols')?.get('num')) > 1;
    const isResized = widthOf(section) !== widthOf(sections[0]);
    if (hasColumns || isResized || section.child('lnNumType') || section.child('pgBorders'))
      warnings.add('page-layout');
    if (writingModeOf(section.value('textDirection'))) warnings.add('vertical-text');
    if (section.child('sectPrChange')) warnings.add('format-changes');
    for (const each of section.children)
      if (/^(?:header|footer)Reference$/.test(each.name))
        paths.add(relationships.get(each.get('r:id') ?? '')?.target);
  }
  for (const path of paths) {
    const root = (await source.part(path))?.root;
    const hasMore = ['drawing', 'pict', 'fldChar', 'fldSimple', 'delText'].some((name) =>
      root?.find(name),
    );
    if (hasMore || plainTextOf(root).trim()) warnings.add('headers');
  }
}
