import { isSafeLink } from 'ngx-quire/document';
import type { Format, FormatHandler } from '../../api/formats';

// prettier-ignore
const BUILT_IN: readonly string[] = [
  'bold', 'italic', 'underline', 'strike', 'code', 'subscript', 'superscript', 'bulletList',
  'numberedList', 'quote', 'color', 'backgroundColor', 'fontFamily', 'fontSize', 'align', 'block',
  'link', 'indent', 'outdent', 'clear',
] satisfies Format[];

const isBuiltIn = (name: string): name is Format => BUILT_IN.includes(name);

/** The extensions' handlers for a format, latest first. Throws if there is no such format. */
export function handlersOf(all: ReadonlySet<FormatHandler>, name: string): FormatHandler[] {
  const own = [...all].filter((handler) => handler.name === name).reverse();
  if (own.length > 0 || isBuiltIn(name)) return own;
  const known = new Set([...Array.from(all, (handler) => handler.name), ...BUILT_IN]);
  throw new Error(`No format is named "${name}". This editor has: ${[...known].join(', ')}.`);
}

/** Throws for a name or an address that no editor would take, whatever its state. */
export function checkFormat(
  all: ReadonlySet<FormatHandler>,
  name: string,
  value: string | null,
): void {
  handlersOf(all, name);
  if (name === 'link' && value !== null && !isSafeLink(value))
    throw new Error(`"${value}" cannot be a link: its scheme could run script.`);
}
