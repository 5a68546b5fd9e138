const WORDS =
  'the quick study of a long report shows that careful readers prefer plain words and short lines'.split(
    ' ',
  );

const words = (seed: number, count: number): string =>
  Array.from({ length: count }, (_, at) => WORDS[(seed * 7 + at * at) % WORDS.length]).join(' ');

const repeat = (count: number, part: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => part(index)).join('');

/** Where the benchmark types: the middle of the document. */
const mark = (index: number, count: number): string => (index === count >> 1 ? ' id="here"' : '');

function prose(bytes: number): string {
  const paragraph = (index: number, attributes = ''): string =>
    `<p${attributes}>${words(index, 14)} <strong>${words(index + 1, 2)}</strong> ${words(index + 2, 12)} ` +
    `<em>${words(index + 3, 2)}</em> ${words(index + 4, 6)}.</p>`;
  const count = Math.ceil(bytes / (repeat(100, paragraph).length / 100));
  return repeat(count, (index) => paragraph(index, mark(index, count)));
}

/** 100 KB, and in it a thousand changes by three people. */
function reviewed(): string {
  const html = prose(1e5);
  const step = Math.floor(html.split(/ [a-z]+ /).length / 1000);
  let [seen, made] = [0, 0];
  return html.replace(/ ([a-z]+) /g, (all, word: string) => {
    if (seen++ % step > 0 || made++ >= 1000) return all;
    const stamp = `${new Date(1.7e12 + made * 1000).toISOString()} ${made % 3} Person ${made % 3}`;
    return made % 2
      ? ` <ins data-inserted="${stamp}">${word}</ins> `
      : ` <del data-deleted="${stamp}">${word}</del> `;
  });
}

/** A report: headings, prose, links, lists and tables. */
export function mixed(bytes: number): string {
  const row = (index: number, tag: string): string =>
    `<tr>${repeat(3, (at) => `<${tag}>${words(index + at, 2)}</${tag}>`)}</tr>`;
  const section = (index: number): string =>
    `<h2>${words(index, 3)}</h2>` +
    repeat(
      4,
      (at) =>
        `<p>${words(index + at, 20)} <strong>${words(at, 2)}</strong> ${words(index, 12)}.</p>`,
    ) +
    `<p><a href="https://example.org/${index}">${words(index, 3)}</a></p>` +
    `<ul>${repeat(4, (at) => `<li>${words(index + at, 8)}</li>`)}</ul>` +
    `<table><thead>${row(index, 'th')}</thead><tbody>${repeat(3, (at) => row(at, 'td'))}</tbody></table>`;
  return repeat(Math.ceil(bytes / (repeat(100, section).length / 100)), section);
}

export const DOCUMENTS: Readonly<Record<string, () => string>> = {
  empty: () => '',
  line: () => `<p>${words(0, 8)}</p>`,
  short: () => prose(600),
  '100 KB': () => prose(1e5),
  '1 MB': () => prose(1e6),
  '10 MB': () => prose(1e7),
  reviewed,
  table: () => {
    const cell = (index: number): string => `<td${mark(index, 5000)}>${words(index, 2)}</td>`;
    const row = (index: number): string => `<tr>${repeat(10, (at) => cell(index * 10 + at))}</tr>`;
    return `<table style="width: 100%;"><tbody>${repeat(500, row)}</tbody></table>`;
  },
  list: () =>
    `<ul>${repeat(2000, (index) => `<li${mark(index, 2000)}>${words(index, 8)}</li>`)}</ul>`,
};
