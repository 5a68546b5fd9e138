import type { Suggestions } from '../../api/suggestions';

type Trigger = Pick<Suggestions, 'trigger' | 'pattern'>;

/** A trigger and its query, which end at the caret. */
export interface Typed<Source = Suggestions> {
  readonly source: Source;
  readonly query: string;
  readonly length: number;
}

/** Text before the caret. Distances count back from there. */
export interface TextBefore {
  readonly text: string;
  /** False if the stretch has code, a link, a mention or text whose deletion is proposed. */
  isPlain(from: number, to: number): boolean;
}

const ONE_WORD = /^\S*$/;
/** Scripts that put no spaces between words give no sign of where one ends. */
const ENDS_IN_WORD =
  /(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}])[\p{L}\p{N}_]\p{M}*$/u;
const ENDS_IN_ADDRESS = /\w:\/\S*$/;

/** The trigger nearest the caret that starts a word and has a fitting query. Of two that end together, the longer. */
export function findTrigger<Source extends Trigger>(
  sources: Iterable<Source>,
  before: TextBefore,
): Typed<Source> | undefined {
  const line = (before.text.split(/[\n\ufffc]/).pop() ?? '').replaceAll('\u00a0', ' ');
  const found: Typed<Source>[] = [];
  for (const source of sources) {
    const { trigger, pattern = ONE_WORD } = source;
    const at = line.lastIndexOf(trigger);
    const query = line.slice(at + trigger.length);
    const length = line.length - at;
    if (!trigger || at < 0 || query.search(pattern) < 0 || !before.isPlain(length, 0)) continue;
    const lead = line.slice(0, at);
    const isInWord = ENDS_IN_WORD.test(lead) || ENDS_IN_ADDRESS.test(lead + trigger);
    if (!isInWord || !before.isPlain(length + 1, length)) found.push({ source, query, length });
  }
  return found.sort((a, b) => a.query.length - b.query.length || b.length - a.length)[0];
}
