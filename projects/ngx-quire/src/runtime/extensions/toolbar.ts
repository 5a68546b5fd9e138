import { DEFAULT_TOOLBAR } from '../../api/editor-options';
import type { Toolbar } from '../../api/editor-options';

// prettier-ignore
const SINGLE_LINE_TOOLBAR: Toolbar = [
  'bold', 'italic', 'underline', 'strike', 'code', '|', 'link', 'clear', '|', '*',
];

export const defaultToolbar = (singleLine: boolean): Toolbar =>
  singleLine ? SINGLE_LINE_TOOLBAR : DEFAULT_TOOLBAR;

/** Groups of names, with `*` filled in. A name in no toolbar of ours is an extension's. */
export function toolbarGroups(toolbar: Toolbar | false, registered: Iterable<string>): string[][] {
  if (toolbar === false) return [];
  if (!Array.isArray(toolbar)) {
    throw new Error("`toolbar` takes false or an array of names, such as ['bold', '|', 'link'].");
  }
  const placed = [...toolbar, ...DEFAULT_TOOLBAR, 'subscript', 'superscript'];
  const others = [...registered].filter((name) => !placed.includes(name));
  const groups: string[][] = [[]];
  for (const name of toolbar) {
    if (name === '|') groups.push([]);
    else groups[groups.length - 1].push(...(name === '*' ? others : [name]));
  }
  return groups.filter((group) => group.length > 0);
}
