import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from '../support/shared-page';

const FOLDER = join(process.env['CORPORA'], 'clipboard');
const files = readdirSync(FOLDER, { recursive: true }).sort();
const captures = files.filter((file) => file.endsWith('.html'));

/** The body of the document that the capture was copied from, if it stands beside it. */
function documentBeside(capture) {
  const docx = files.find(
    (file) => file.startsWith(`${capture.split('/')[0]}/`) && file.endsWith('.docx'),
  );
  return docx && strFromU8(unzipSync(readFileSync(join(FOLDER, docx)))['word/document.xml']);
}

/** In the page: what a browser shows of HTML, without any of Quire's code. */
function shownOf(html) {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const page = frame.contentDocument;
  page.write(`<!doctype html>${html.replace(/<(img|link)\b[^>]*>/g, '')}`);
  page.close();
  const style = (element) => frame.contentWindow.getComputedStyle(element);
  const around = (element) => (element ? [element, ...around(element.parentElement)] : []);
  const bare = (text) => text.replace(/\s/g, '');

  const markerOf = (element) => {
    if (element.localName !== 'li') {
      const text = bare(element.querySelector('[style*="Ignore"]')?.textContent ?? '');
      return /^\(?(\w+)[.)]$/.exec(text)?.[1] ?? '•';
    }
    const list = element.parentElement;
    const type = style(element).listStyleType;
    const number =
      list.start + [...list.children].filter((each) => each.localName === 'li').indexOf(element);
    const roman = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'][number];
    const text = /alpha|latin/.test(type)
      ? String.fromCharCode(96 + number)
      : /roman/.test(type)
        ? roman
        : String(number);
    if (/disc|circle|square/.test(type)) return '•';
    return /upper/.test(type)
      ? text.toUpperCase()
      : /zero/.test(type)
        ? text.padStart(2, '0')
        : text;
  };
  const items = [...page.querySelectorAll('li, [style*="mso-list"]')].filter(
    (each) => each.localName === 'li' || /mso-list:\s*l\d/.test(each.getAttribute('style')),
  );
  const levels = items.map(
    (each) =>
      +/level(\d)/.exec(each.getAttribute('style'))?.[1] ||
      around(each).filter((one) => one.matches('ul, ol')).length,
  );
  const markers = items.map(markerOf);
  page
    .querySelectorAll('[style*="Ignore"], style')
    .forEach((each) => each.matches('span') && each.remove());

  // Each letter with its emphasis, its link and its cell.
  const letters = [];
  const cells = [...page.querySelectorAll('td, th')];
  for (const walker = page.createTreeWalker(page.body, NodeFilter.SHOW_TEXT); walker.nextNode();) {
    const parent = walker.currentNode.parentElement;
    if (parent.localName === 'style') continue;
    const lines = around(parent)
      .map((each) => style(each).textDecorationLine)
      .join();
    const link = parent.closest('a[href]')?.getAttribute('href');
    const look = [
      !parent.closest('h1, h2, h3, .MsoTitle') && style(parent).fontWeight > 500 && 'bold',
      style(parent).fontStyle === 'italic' && 'italic',
      !link && lines.includes('underline') && 'underline',
      lines.includes('line-through') && 'strike',
      link,
      parent.closest('td, th') && `cell ${cells.indexOf(parent.closest('td, th'))}`,
    ];
    for (const letter of bare(walker.currentNode.data))
      letters.push([letter, ...look.filter(Boolean)].join(' '));
  }
  frame.remove();
  // Whether each item is deeper than the one before: a level that is skipped makes no list.
  const nesting = levels.map((level, at) => at > 0 && level > levels[at - 1]);
  return { letters, markers, nesting };
}

test('there are captures to paste', () => expect(captures.length).toBeGreaterThanOrEqual(45));

for (const capture of captures) {
  test(`pasting ${capture}`, async ({ quire, page }) => {
    const html = readFileSync(join(FOLDER, capture), 'utf8');
    const values = [];
    for (const engine of ['quire', 'froala', 'tinymce']) {
      const providers = `[app.tools.engineProviders('${engine}'), app.tools.provideAuthoring()]`;
      const field = await quire.mount((0, eval)(`() => ({ providers: ${providers} })`));
      expect(await field.run(({ editor }) => editor.wrapper.engine)).toBe(engine);
      await field.text.click();
      await field.paste({ html });
      values.push(await field.value());
      expect(await field.run(({ removed }) => removed)).toEqual([]);
    }
    const [value] = values;
    expect(values).toEqual([value, value, value]);
    expect(value).not.toMatch(
      /mso|<!--|<\w+:\w|docs-internal|<(font|b)\b|lang=|font-size|font-weight|text-indent|file:/i,
    );
    expect(value).not.toMatch(/<[ou]l[^>]*><[ou]l|<\/li><[ou]l/);

    const shown = await page.evaluate(shownOf, value);
    expect(shown).toEqual(await page.evaluate(shownOf, html));
    const source = documentBeside(capture);
    if (!source) return;
    const words = await page.evaluate(
      (xml) =>
        [...new DOMParser().parseFromString(xml, 'text/xml').getElementsByTagName('w:t')]
          .map((each) => each.textContent)
          .join(''),
      source,
    );
    // Safari copies a heading that is shown in capitals as capitals.
    const pasted = shown.letters.map(([letter]) => letter).join('');
    expect(pasted.toLowerCase()).toBe(words.replace(/\s/g, '').toLowerCase());
  });
}
