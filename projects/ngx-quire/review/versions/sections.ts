import { acceptAll, ɵcompare as compare } from 'ngx-quire/document/changes';

/** About as much as one step compares, and as much as it gives to be shown. */
const STEP_MS = 10;
const STEP_LENGTH = 12_000;

/** A comparison in short steps. `''` stands for text that is left out. It ends with whether anything differs. */
export function* sectionsOf(
  before: string,
  after: string,
  differencesOnly: boolean,
): Generator<string[], boolean> {
  let sections = [''];
  let length = 0;
  let began = performance.now();
  const add = (html: string): void => {
    sections[sections.length - 1] += html;
    length += html.length;
  };
  const shown = (): string[] => sections.filter((html, index) => html || index % 2 === 1);
  let differs = false;
  let skipped = 0;
  let lastSkipped = '';
  for (const stretch of compare(before, after)) {
    if (stretch?.isChanged) {
      if (skipped > (differs ? 2 : 1)) sections.push('', '');
      add(acceptAll(lastSkipped) + stretch.html);
      differs = true;
      skipped = 0;
      lastSkipped = '';
    } else if (stretch) {
      if (!differencesOnly || (skipped++ === 0 && differs)) add(acceptAll(stretch.html));
      else lastSkipped = stretch.html;
    }
    if (length < STEP_LENGTH && performance.now() - began < STEP_MS) continue;
    yield shown();
    sections = [''];
    length = 0;
    began = performance.now();
  }
  yield shown();
  return differs;
}
