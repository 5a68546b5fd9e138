import {
  ɵOBJECT as OBJECT,
  ɵOBJECTS as OBJECTS,
  ɵescapeText as escapeText,
  ɵisWidgetTag as isWidgetTag,
  ɵmarksOfTag as marksOfTag,
  ɵnameIn as nameIn,
  ɵnestMarks as nestMarks,
  ɵsourceOf as sourceOf,
  ɵunescapeHtml as unescapeHtml,
} from 'ngx-quire/document';
import type { ɵTreeNode as TreeNode } from 'ngx-quire/document';
import { isGroup, layersOf, marksFrom } from './layers';
import { BREAK, addRun, hasOwnLastBreak } from './lines';
import type { Run } from './lines';
import { respellSpaces } from './spaces';

/** The runs of a line of canonical HTML. */
export function readInline(nodes: readonly TreeNode[], keepsSpaces: boolean): Run[] {
  const runs: Run[] = [];
  const visit = (children: readonly TreeNode[], layers: readonly string[]): void => {
    const marks = marksFrom(layers);
    for (const node of children) {
      if ('text' in node) {
        addRun(runs, { text: unescapeHtml(node.text), marks });
      } else if (node.children.length === 0 || OBJECTS.has(node.name) || isWidgetTag(node.tag)) {
        runs.push({ text: OBJECT, marks, object: sourceOf(node) });
      } else {
        // A trailing space tells it from one just before that is alike, as two mentions can be.
        const before = Object.values(runs.at(-1)?.marks ?? {});
        const count = (all: readonly string[]): number =>
          all.filter((each) => each === node.tag).length;
        const tag = count(before) > count(layers) ? `${node.tag} ` : node.tag;
        visit(node.children, [...layers, ...(marksOfTag(node.tag) ?? [tag])]);
      }
    }
  };
  visit(nodes, []);
  // It only holds the line open, which in the model the line's end does.
  if (runs.at(-1)?.object === BREAK && !hasOwnLastBreak(runs)) runs.pop();
  return keepsSpaces ? runs : respellSpaces(runs, ' ');
}

interface Layered {
  readonly layers: readonly string[];
  readonly html: string;
}

function nest(parts: readonly Layered[]): string {
  const items: { marks: string[]; group?: string; inner: Layered[] }[] = [];
  for (const { layers, html } of parts) {
    const at = layers.findIndex(isGroup);
    const marks = layers.slice(0, at < 0 ? undefined : at);
    const group = layers[at];
    const part = { layers: layers.slice(at + 1), html };
    const last = items.at(-1);
    if (group && last?.group === group && last.marks.join() === marks.join()) last.inner.push(part);
    else items.push({ marks, group, inner: [part] });
  }
  return nestMarks(items, ({ group, inner }) =>
    group ? `${group.trimEnd()}${nest(inner)}</${nameIn(group)}>` : inner[0].html,
  );
}

export function writeInline(runs: readonly Run[], keepsSpaces: boolean): string {
  const parts = (keepsSpaces ? runs : respellSpaces(runs, '\u00a0')).map(
    ({ text, marks, object }) => ({
      layers: layersOf(marks),
      html: object ?? escapeText(text),
    }),
  );
  const wouldClose = runs.length === 0 || (runs.at(-1)?.object === BREAK && !hasOwnLastBreak(runs));
  return nest(parts) + (wouldClose ? BREAK : '');
}
