import type { Provider } from '@angular/core';
import { provideBehaviour } from './behaviour/behaviour';
import type { BehaviourOptions } from './behaviour/options';
import type { FormatOptions } from './formats/definitions';
import { provideFormats } from './formats/formats';
import { provideAnchors } from './navigation/anchors';
import type { AnchorOptions } from './navigation/anchors';
import { provideTableOfContents } from './navigation/contents';
import type { ContentsOptions } from './navigation/contents';
import { providePageBreaks } from './pages/page-breaks';
import { providePrint } from './pages/print';
import type { PrintOptions } from './pages/print';
import { provideFormatPainter } from './painter/format-painter';
import { provideNoOfficePaste, provideOfficePaste } from './paste/office-paste';
import type { PasteOptions } from './paste/office-paste';
import type { TextPatternOptions } from './patterns/patterns';
import { provideTextPatterns } from './patterns/text-patterns';
import { provideContentRules } from './rules/content-rules';
import type { ContentRules } from './rules/schema';

/** Each feature's own options, or `false` to leave it out. */
export interface AuthoringOptions {
  /** There are none by default. */
  readonly rules?: ContentRules;
  readonly formats?: FormatOptions | false;
  readonly textPatterns?: TextPatternOptions | false;
  readonly behaviour?: BehaviourOptions | false;
  readonly paste?: PasteOptions | false;
  readonly formatPainter?: false;
  readonly contents?: ContentsOptions | false;
  readonly anchors?: AnchorOptions | false;
  readonly pageBreaks?: false;
  readonly print?: PrintOptions | false;
}

/** The usual set of authoring features, in an application, a route, an NgModule or a component. */
export function provideAuthoring(options: AuthoringOptions = {}): Provider[] {
  const unlessOff = <T>(
    own: T | false | undefined,
    provide: (own?: T) => Provider[],
  ): Provider[] => (own === false ? [] : provide(own));
  return [
    options.rules ? provideContentRules(options.rules) : [],
    unlessOff(options.formats, provideFormats),
    unlessOff(options.formatPainter, provideFormatPainter),
    unlessOff(options.textPatterns, provideTextPatterns),
    options.paste === false ? provideNoOfficePaste() : provideOfficePaste(options.paste),
    unlessOff(options.contents, provideTableOfContents),
    unlessOff(options.anchors, provideAnchors),
    unlessOff(options.pageBreaks, providePageBreaks),
    unlessOff(options.behaviour, provideBehaviour),
    unlessOff(options.print, providePrint),
  ];
}
