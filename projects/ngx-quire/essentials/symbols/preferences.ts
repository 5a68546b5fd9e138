import { SKIN_TONES } from './skin-tones';

interface Choices {
  /** Without their skin tone, the latest first. */
  readonly recent: readonly string[];
  readonly tone: number;
}

const MAX_RECENT = 16;

/** What a person has picked before. It is kept in `localStorage` under `key`, if there is one and the browser allows it. */
export class Preferences {
  private choices: Choices = { recent: [], tone: 0 };

  constructor(private readonly key: string | undefined) {}

  /** Read anew each time, as another tab may have changed it. */
  read(): Choices {
    try {
      const stored = this.key && localStorage.getItem(this.key);
      if (!stored) return this.choices;
      const { recent, tone } = JSON.parse(stored) as { recent: unknown[]; tone: unknown };
      return {
        recent: recent.filter((text) => typeof text === 'string').slice(0, MAX_RECENT),
        tone: typeof tone === 'number' && SKIN_TONES[tone] ? tone : 0,
      };
    } catch {
      return this.choices;
    }
  }

  addRecent(text: string): void {
    this.write({ recent: [...new Set([text, ...this.read().recent])].slice(0, MAX_RECENT) });
  }

  write(change: Partial<Choices>): void {
    this.choices = { ...this.read(), ...change };
    try {
      if (this.key) localStorage.setItem(this.key, JSON.stringify(this.choices));
    } catch {
      // They then last as long as the page.
    }
  }
}
