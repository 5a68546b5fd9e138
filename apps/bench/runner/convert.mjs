import { figure, interleave, median, printTable, ratio } from './report.mjs';

const SIZES = { '100 KB': 1e5, '1 MB': 1e6, '10 MB': 1e7 };
const PEER = 'The browser: parse and write';
const CONVERTERS = ['toMarkdown', 'fromMarkdown', 'toText', 'toEmailHtml', 'fromLegacyHtml'];

/** In the page: a report with headings, lists and tables, in each form that a converter reads. */
async function prepare(size) {
  const { toMarkdown } = (window.converters = await bench.converters());
  const html = bench.mixed(size);
  const quill = html
    .replace(/<(\/?)ul>/g, '<$1ol>')
    .replaceAll('<li>', '<li data-list="bullet">')
    .replaceAll('<p>', '<p class="ql-align-justify">');
  window.inputs = { html, fromMarkdown: toMarkdown(html), fromLegacyHtml: quill };
}

function time(name) {
  const parseAndWrite = (html) => new DOMParser().parseFromString(html, 'text/html').body.innerHTML;
  const began = performance.now();
  (converters[name] ?? parseAndWrite)(inputs[name] ?? inputs.html);
  return performance.now() - began;
}

/** Each converter's time at three sizes, beside what the browser takes to parse and write the same HTML. */
export async function convert(session, { pages }) {
  const subjects = [PEER, ...CONVERTERS];
  const columns = [];
  for (const size of Object.values(SIZES)) {
    const opened = await session.open();
    try {
      await opened.page.evaluate(prepare, size);
      const results = await interleave(subjects, pages, (name) => opened.page.evaluate(time, name));
      columns.push(subjects.map((name) => median(results.get(name))));
    } finally {
      await opened.close();
    }
  }
  printTable(
    'Converters: ms',
    ['', ...Object.keys(SIZES), '10 MB to 1 MB'],
    subjects.map((name, row) => [
      row === 0 ? name : `\`${name}\``,
      ...columns.map(
        (times) => `${figure(times[row])}${row ? ` **${ratio(times[row], times[0])}**` : ''}`,
      ),
      ratio(columns[2][row], columns[1][row]),
    ]),
  );
}
