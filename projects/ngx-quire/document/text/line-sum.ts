import { readLines } from './lines';

interface Section {
  readonly end: number;
  readonly sum: number;
}

const SECTION_LENGTH = 1024;
/** Shorter values are summed afresh, so that a title field does not evict a long document. */
const SHORTEST_REMEMBERED = 4096;

/**
 * Sums a measure over the lines of an HTML string. It remembers the last long string by section,
 * and reads again only the sections in which the next one differs.
 */
export class LineSum {
  private html = '';
  private sections: readonly Section[] = [];

  constructor(private readonly measure: (line: string) => number) {}

  of(html: string): number {
    if (html.length < SHORTEST_REMEMBERED) return total(this.read(html, 0, () => false));
    if (html !== this.html) {
      this.sections = this.update(html);
      this.html = html;
    }
    return total(this.sections);
  }

  private update(html: string): Section[] {
    const { html: old, sections } = this;
    const shift = html.length - old.length;
    const isUnchanged = (index: number, by: number): boolean => {
      const start = sections[index - 1]?.end ?? 0;
      const { end } = sections[index];
      return start + by >= 0 && old.slice(start, end) === html.slice(start + by, end + by);
    };

    // The last section may end inside a line, so it cannot lead into new text.
    let head = 0;
    while (head < sections.length - 1 && isUnchanged(head, 0)) head++;
    let tail = sections.length;
    while (tail > head + 1 && isUnchanged(tail - 1, shift)) tail--;

    let rejoined = false;
    const middle = this.read(html, sections[head - 1]?.end ?? 0, (position) => {
      while (tail < sections.length && sections[tail - 1].end + shift < position) tail++;
      rejoined = tail < sections.length && sections[tail - 1].end + shift === position;
      return rejoined;
    });
    const rest = rejoined ? sections.slice(tail) : [];
    return sections.slice(0, head).concat(
      middle,
      rest.map(({ end, sum }) => ({ end: end + shift, sum })),
    );
  }

  private read(html: string, from: number, stopsAt: (position: number) => boolean): Section[] {
    const sections: Section[] = [];
    let start = from;
    let sum = 0;
    let stopped = false;
    readLines(html, from, (line, resumeAt) => {
      if (line) sum += this.measure(line);
      if (resumeAt === undefined) return false;
      stopped = stopsAt(resumeAt);
      if (stopped || resumeAt - start >= SECTION_LENGTH) {
        sections.push({ end: resumeAt, sum });
        start = resumeAt;
        sum = 0;
      }
      return stopped;
    });
    if (!stopped) sections.push({ end: html.length, sum });
    return sections;
  }
}

const total = (sections: readonly Section[]): number =>
  sections.reduce((all, { sum }) => all + sum, 0);
