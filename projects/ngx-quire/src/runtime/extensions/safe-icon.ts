import { ɵsanitizeSvg as sanitizeSvg } from 'ngx-quire/document/safe';

const SHAPE = '(?:svg|g|path|rect|circle|ellipse|line|polyline|polygon)';
const ATTRIBUTE =
  '(?:d|points|[cr]?[xy]|[xy][12]|r|width|height|viewBox|(?:fill|stroke)(?:-[a-z]+)?)="[\\w .,#%-]*"';
/** Shapes with numbers and colours. There is no room in this for a script, a style or an address. */
const PLAIN_SHAPES = new RegExp(`^(?:<${SHAPE}(?: ${ATTRIBUTE})* ?/?>|</${SHAPE}>)+$`);

const safeIcons = new Map<string, string>();

/** The markup of an icon, fit to be put in the page. Plain ones skip DOMPurify, which parses a document for each. */
export function safeIcon(icon: string | undefined): string | undefined {
  if (!icon) return undefined;
  let safe = safeIcons.get(icon);
  if (safe === undefined) {
    safe = PLAIN_SHAPES.test(icon) && icon.endsWith('</svg>') ? icon : sanitizeSvg(icon.trim());
    safeIcons.set(icon, safe);
  }
  return safe.startsWith('<svg') ? safe : undefined;
}
