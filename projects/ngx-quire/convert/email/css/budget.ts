const BASE = 2e7;
const PER_CHARACTER = 20;
const PER_ELEMENT = 1000;

/**
 * Rules times elements can be any amount of work. This keeps it in proportion to the input, with room for
 * any real sheet. A step is a test of a selector, or a character of a value.
 */
export class Budget {
  private left: number;

  constructor(inputLength: number) {
    this.left = BASE + PER_CHARACTER * inputLength;
  }

  addElement(): void {
    this.left += PER_ELEMENT;
  }

  spend(steps: number): void {
    if ((this.left -= steps) < 0)
      throw new RangeError('toEmailHtml: the styles are too many or too long to inline.');
  }
}
