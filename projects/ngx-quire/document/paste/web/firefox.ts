import { ɵisBlock as isBlock, ɵisText as isText } from 'ngx-quire/document';
import { KEEPS_SPACES } from './styles';

/** For each line break, the words on its two sides. */
function breaksIn(text: string): string[] {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  return lines.slice(1).map((line, at) => {
    const before = lines[at];
    return `${before.slice(before.lastIndexOf(' ') + 1)}\n${line.split(' ', 1)[0]}`;
  });
}

/** Firefox copies no style sheet's rules. Only its plain text tells which line breaks in the HTML showed. */
export function markShownBreaks(body: Element, plainText: string): void {
  const shown = new Set(breaksIn(plainText));
  for (const element of [body, ...body.querySelectorAll('*')]) {
    const nodes = [...element.childNodes];
    const breaks = nodes.filter(isText).flatMap(({ data }) => breaksIn(data));
    const count = breaks.filter((each) => shown.has(each)).length;
    if (count * 2 > breaks.length && !nodes.some(isBlock)) element.classList.add(KEEPS_SPACES);
  }
}
