import type { Decoration } from '../../../api/decorations';
import type { Placed } from './placements';

/** A new rule has the whole text styled again, so this many unused ones are kept. */
const MAX_UNUSED = 30;

interface Look {
  readonly name: string;
  readonly highlight: Highlight;
  readonly rule: CSSRule;
}

let count = 0;

const colorsText = ({ background, color, underline }: Decoration): boolean =>
  !!(background ?? color ?? underline);

/** Colours and underlines text with CSS custom highlights, one for each look. */
export class Highlights {
  private readonly view: typeof window;
  private readonly looks = new Map<string, Look>();

  constructor(
    root: HTMLElement,
    private readonly sheet: CSSStyleSheet,
  ) {
    this.view = root.ownerDocument.defaultView as typeof window;
  }

  /** Returns those that this browser cannot paint. */
  draw(all: readonly Placed[]): Placed[] {
    const wanted = new Map<Look, Set<AbstractRange>>();
    const unpainted: Placed[] = [];
    // Firefox has had highlights for longer than it has underlined them, and cannot be asked which it does.
    const canUnderline = !navigator.userAgent.includes('Firefox/');
    for (const placed of all) {
      const { decoration } = placed.decorated;
      if (!placed.length || !colorsText(decoration)) continue;
      if (!this.view.Highlight || (decoration.underline && !canUnderline)) {
        unpainted.push(placed);
        continue;
      }
      const look = this.lookOf(decoration);
      wanted.set(look, (wanted.get(look) ?? new Set()).add(placed.range));
    }
    for (const [key, look] of this.looks) {
      const { highlight } = look;
      const ranges = wanted.get(look);
      for (const range of highlight) if (!ranges?.delete(range)) highlight.delete(range);
      ranges?.forEach((range) => highlight.add(range));
      if (!ranges && this.looks.size > wanted.size + MAX_UNUSED) this.drop(key, look);
    }
    return unpainted;
  }

  destroy(): void {
    for (const [key, look] of this.looks) this.drop(key, look);
  }

  private lookOf(decoration: Decoration): Look {
    const {
      background = '',
      color = '',
      underline = '',
      underlineColor = '',
      priority = 0,
    } = decoration;
    const key = `${background};${color};${underline};${underlineColor};${priority}`;
    const known = this.looks.get(key);
    if (known) return known;
    const { sheet, view } = this;
    const name = `quire-decoration-${count++}`;
    const rule = sheet.cssRules[
      sheet.insertRule(`.quire-editable ::highlight(${name}) {}`)
    ] as CSSStyleRule;
    // One by one, so that no value can be more than a value.
    Object.assign(rule.style, {
      backgroundColor: background,
      color,
      textDecorationLine: underline && 'underline',
      textDecorationStyle: underline,
      textDecorationColor: underlineColor,
    });
    const look = { name, rule, highlight: Object.assign(new view.Highlight(), { priority }) };
    view.CSS.highlights.set(name, look.highlight);
    this.looks.set(key, look);
    return look;
  }

  private drop(key: string, { name, rule }: Look): void {
    this.looks.delete(key);
    // An iframe that has been taken out of the page has no `CSS`.
    this.view.CSS?.highlights.delete(name);
    this.sheet.deleteRule(Array.from(this.sheet.cssRules).indexOf(rule));
  }
}
