import { addCaption, place, placementOf, removeCaption } from './layout';
import type { Placement } from './layout';

const IMG = '<img src="a">';
const CAPTION = '<figcaption><br></figcaption>';

function edited(html: string, edit: (picture: HTMLElement, root: Element) => unknown): string {
  const root = document.createElement('div');
  root.innerHTML = html;
  edit(root.querySelector('img') as HTMLElement, root);
  return root.innerHTML;
}

it.each<[string, Placement, string]>([
  [`<p>a${IMG}b</p>`, 'center', `<p>a</p><p style="text-align: center;">${IMG}</p><p>b</p>`],
  [`<p>a<br>${IMG}<br>b</p>`, 'left', `<p>a</p><p style="text-align: left;">${IMG}</p><p>b</p>`],
  [
    `<p id="x"><a href="/">a${IMG}</a></p>`,
    'right',
    `<p><a href="/">a</a></p><p id="x" style="text-align: right;"><a href="/">${IMG}</a></p>`,
  ],
  [
    `<ul><li>a${IMG}</li></ul>`,
    'center',
    `<ul><li><p>a</p><p style="text-align: center;">${IMG}</p></li></ul>`,
  ],
  [`<p style="text-align: center;">${IMG}</p>`, 'inline', `<p>${IMG}</p>`],
  [
    `<p style="text-align: center;">a${IMG}</p>`,
    'floatLeft',
    '<p style="text-align: center;">a<img src="a" style="float: left;"></p>',
  ],
  ['<p>a<img src="a" class="fr-dii fr-fil" align="left"></p>', 'inline', `<p>a${IMG}</p>`],
  [
    `<figure style="float: left;">${IMG}${CAPTION}</figure>`,
    'center',
    `<figure style="text-align: center;">${IMG}${CAPTION}</figure>`,
  ],
])('places %s: %s', (before, placement, after) => {
  expect(edited(before, (picture, root) => place(picture, placement, root))).toBe(after);
});

it.each([
  [`<p>a${IMG}b</p>`, `<p>a</p><figure>${IMG}${CAPTION}</figure><p>b</p>`],
  [`<h2>${IMG}</h2>`, `<figure>${IMG}${CAPTION}</figure>`],
  [`<figure>${IMG}</figure>`, `<figure>${IMG}${CAPTION}</figure>`],
  [
    '<p>a<a href="/"><img src="a" style="float: right;"></a>b</p>',
    `<figure style="float: right;"><a href="/">${IMG}</a>${CAPTION}</figure><p>ab</p>`,
  ],
])('gives %s a caption', (before, after) => expect(edited(before, addCaption)).toBe(after));

it.each([
  `<p style="text-align: center;">${IMG}</p>`,
  '<p><img src="a" style="float: left;"></p>',
  `<ul><li>${IMG}</li></ul>`,
])('a caption that is added and removed leaves %s', (html) => {
  const after = edited(html, (picture, root) => {
    const placement = placementOf(picture, root);
    addCaption(picture, root);
    removeCaption(picture, root);
    expect(placementOf(picture, root)).toBe(placement);
  });
  expect(after).toBe(html);
});
