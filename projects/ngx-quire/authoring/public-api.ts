export { provideAuthoring } from './authoring';
export type { AuthoringOptions } from './authoring';
export { provideBehaviour } from './behaviour/behaviour';
export type { BehaviourOptions, EnterMode, ResizeOptions } from './behaviour/options';
export { DEFAULT_CLEAR_RULES } from './formats/clear';
export type {
  BlockFormat,
  ClearRule,
  FormatDefinition,
  FormatMarkup,
  FormatOptions,
  FormatVariant,
  IndentOptions,
  InlineFormat,
  MenuChoice,
  SelectorFormat,
  StyleItem,
  StylesMenu,
} from './formats/definitions';
export { provideFormats } from './formats/formats';
export { provideAnchors } from './navigation/anchors';
export type { AnchorOptions } from './navigation/anchors';
export { provideTableOfContents } from './navigation/contents';
export type { ContentsOptions } from './navigation/contents';
export { providePageBreaks } from './pages/page-breaks';
export { providePrint } from './pages/print';
export type { PrintOptions } from './pages/print';
export { provideFormatPainter } from './painter/format-painter';
export { provideOfficePaste } from './paste/office-paste';
export type { KeptStyle, PasteOptions } from './paste/office-paste';
export { MARKDOWN_PATTERNS } from './patterns/patterns';
export type {
  BlockPattern,
  InlinePattern,
  PatternContext,
  PatternEffect,
  ReplacementPattern,
  TextPattern,
  TextPatternOptions,
} from './patterns/patterns';
export { provideTextPatterns } from './patterns/text-patterns';
export { applyContentRules } from './rules/apply-rules';
export { provideContentRules } from './rules/content-rules';
export { ContentRuleError } from './rules/parse-rules';
export type { ContentRules, UrlContext } from './rules/schema';
