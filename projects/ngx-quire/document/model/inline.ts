import {
  ɵmarksOf as marksOf,
  ɵnestMarks as nestMarks,
  ɵescapeText as escapeText,
  ɵunescapeHtml as unescapeHtml,
  ɵsourceOf as sourceOf,
  ɵOBJECTS as OBJECTS,
} from 'ngx-quire/document';
import type { ɵMark as Mark, ɵTagNode as TagNode, ɵTreeNode as TreeNode } from 'ngx-quire/document';
import { isGroup, layersOf, marksFrom, nameIn } from './layers';
import { BREAK, OBJECT, addRun, hasOwnLastBreak } from './lines';
import type { Run } from './lines';
import { respellSpaces } from './spaces';

function marksIn({ name, tag }: TagNode): Mark[] | undefined {
  const style = /^<span style="([^"]*)">$/.exec(tag)?.[1];
  if (style) return marksOf(name, [['style', unescapeHtml(style)]]);
  return tag === `<${name}>` ? marksOf(name, []) : undefined;
}

/** The runs of a line of canonical HTML. */
export function readInline(nodes: readonly TreeNode[], keepsSpaces: boolean): Run[] {
  const runs: Run[] = [];
  const visit = (children: readonly TreeNode[], layers: readonly string[]): void => {
    const marks = marksFrom(layers);
    for (const node of children) {
      if ('text' in node) {
        addRun(runs, { text: unescapeHtml(node.text), marks });
      } else if (node.children.length === 0 || OBJECTS.has(node.name)) {
        runs.push({ text: OBJECT, marks, object: sourceOf(node) });
      } else {
        // A trailing space tells it from one just before that is alike, as two mentions can be.
        const before = Object.values(runs.at(-1)?.marks ?? {});
        const count = (all: readonly string[]): number =>
          all.filter((each) => each === node.tag).length;
        const tag = count(before) > count(layers) ? `${node.tag} ` : node.tag;
        visit(node.children, [...layers, ...(marksIn(node) ?? [tag])]);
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

function nest(pieces: readonly Layered[]): string {
  const items: { marks: string[]; group?: string; inner: Layered[] }[] = [];
  for (const { layers, html } of pieces) {
    const at = layers.findIndex(isGroup);
    const marks = layers.slice(0, at < 0 ? undefined : at);
    const group = layers[at];
    const piece = { layers: layers.slice(at + 1), html };
    const last = items.at(-1);
    if (group && last?.group === group && last.marks.join() === marks.join())
      last.inner.push(piece);
    else items.push({ marks, group, inner: [piece] });
  }
  return nestMarks(items, ({ group, inner }) =>
    group ? `${group.trimEnd()}${nest(inner)}</${nameIn(group)}>` : inner[0].html,
  );
}

export function writeInline(runs: readonly Run[], keepsSpaces: boolean): string {
  const pieces = (keepsSpaces ? runs : respellSpaces(runs, '\u00a0')).map(
    ({ text, marks, object }) => ({
      layers: layersOf(marks),
      html: object ?? escapeText(text),
    }),
  );
  const wouldClose = runs.length === 0 || (runs.at(-1)?.object === BREAK && !hasOwnLastBreak(runs));
  return nest(pieces) + (wouldClose ? BREAK : '');
}
