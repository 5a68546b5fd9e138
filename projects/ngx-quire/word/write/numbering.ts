import { flag, group, setting, w, xmlPart } from '../package/xml';
import { BULLETS, NUMBER_FORMATS, outlineOf, usualBullet } from '../vocabulary';
import type { Warnings } from '../warnings';
import { hasClass } from './tags';
import type { Tag } from './tags';

export const INDENT_STEP = 720;
const LEVELS = 9;
/** How many lists back one is looked for that a list goes on from. */
const MAX_LISTS_BACK = 200;
const FORMATS = new Map(NUMBER_FORMATS.map(([word, css]) => [css, word] as const).reverse());
const TYPES = new Map(
  Object.entries({ a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman' }),
);
const STRING = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/g;

interface Level {
  readonly format: string;
  readonly text: string;
  readonly start: number;
  readonly isOutline?: boolean;
}

/** One of Word's lists, which has nine levels and can run through the whole document. */
interface Instance {
  readonly id: number;
  readonly levels: (Level | undefined)[];
  readonly numbers: (number | undefined)[];
}

/** An HTML list, as a level of such an instance. */
export interface List {
  readonly source: string;
  readonly instance: Instance;
  readonly level: number;
  /** The bullet of its tasks. A level has one bullet, so a list ends where that changes. */
  readonly box?: string;
}

/** What a list's first item says of it. */
interface FirstItem extends Pick<List, 'box'> {
  readonly first?: number;
}

interface Wish {
  readonly format: string;
  readonly lead: string;
  readonly after: string;
  readonly start: number;
  /** The numbers of outer items that stand before its own. */
  readonly parents: readonly number[];
}

const stringsIn = (css: string): string[] =>
  Array.from(css.matchAll(STRING), ([, single, double]) =>
    (single ?? double).replace(/\\(.)/g, '$1'),
  );

const nextAt = ({ levels, numbers }: Instance, level: number): number =>
  (numbers[level] ?? (levels[level]?.start ?? 1) - 1) + 1;

function levelFor({ format, lead, after, start, parents }: Wish, index: number): Level {
  const numbers = [...parents.map((_number, at) => at), index].map((at) => `%${at + 1}`).join('.');
  const text = format === 'bullet' ? lead : lead + numbers + after;
  return { format, text, start, isOutline: parents.length > 0 };
}

function fits(instance: Instance, index: number, wish: Wish): boolean {
  const level = instance.levels[index];
  const wanted = levelFor(wish, index);
  if (wish.parents.some((number, at) => instance.numbers[at] !== number)) return false;
  if (!level) return true;
  const isAlike = level.format === wanted.format && level.text === wanted.text;
  return isAlike && (wish.format === 'bullet' || nextAt(instance, index) === wish.start);
}

/** Gives HTML's lists their places in Word's, so that Word renumbers what belongs together. */
export class Numbering {
  private readonly instances: Instance[] = [];

  constructor(private readonly warnings: Warnings) {}

  get isUsed(): boolean {
    return this.instances.length > 0;
  }

  /** `closed` are the lists that have ended just before it. */
  open(tag: Tag, outer: readonly List[], closed: readonly List[], item: FirstItem): List {
    const wish = this.wishOf(tag, outer, item);
    const parent = outer.at(-1);
    const index = Math.min(wish.parents.length || (parent ? parent.level + 1 : 0), LEVELS - 1);
    const mayGoOn = wish.format === 'bullet' || wish.start !== 1 || wish.parents.length > 0;
    const earlier = mayGoOn ? this.instances.slice(-MAX_LISTS_BACK).reverse() : [];
    const candidates = [
      ...(parent ? [parent.instance] : []),
      ...earlier.filter(({ levels }) => wish.parents.length > 0 || levels[index]),
    ];
    // In one instance, the levels say what is inside what.
    const keepsNesting = (each: Instance): boolean =>
      !outer.some(({ instance, level }) => instance === each && level >= index) &&
      !closed.some(({ instance, level }) => instance === each && level < index);
    const instance =
      candidates.find((each) => keepsNesting(each) && fits(each, index, wish)) ?? this.create(wish);
    instance.levels[index] ??= levelFor(wish, index);
    return { source: tag.source, instance, level: index, box: item.box };
  }

  next({ instance, level }: List): number {
    return nextAt(instance, level);
  }

  count({ instance, level }: List): void {
    instance.numbers[level] = nextAt(instance, level);
    instance.numbers.length = level + 1;
  }

  toXml(): string {
    const abstracts = this.instances.map(({ id, levels }) => {
      const isBullets = levels.find(Boolean)?.format === 'bullet';
      const all = Array.from({ length: LEVELS }, (_, index) => {
        const usual = isBullets
          ? { format: 'bullet', text: BULLETS[usualBullet(index)], start: 1 }
          : { format: 'decimal', text: `%${index + 1}.`, start: 1 };
        const { format, text, start, isOutline }: Level = levels[index] ?? usual;
        const isLegal =
          isOutline && levels.slice(0, index).some((each) => each?.format !== 'decimal');
        const indent = w('ind', { left: INDENT_STEP * (index + 1), hanging: hangingOf(format) });
        return w(
          'lvl',
          { ilvl: index },
          setting('start', start) +
            setting('numFmt', format) +
            flag('isLgl', isLegal) +
            w('lvlText', { val: text }) +
            setting('lvlJc', 'left') +
            group('pPr', indent),
        );
      });
      return w(
        'abstractNum',
        { abstractNumId: id },
        setting('multiLevelType', 'multilevel') + all.join(''),
      );
    });
    const instances = this.instances.map(({ id }) =>
      w('num', { numId: id }, setting('abstractNumId', id)),
    );
    return xmlPart('w:numbering', ['w'], abstracts.join('') + instances.join(''));
  }

  private create({ parents }: Wish): Instance {
    const levels = parents.map((start, at) => ({ format: 'decimal', text: `%${at + 1}.`, start }));
    const instance = { id: this.instances.length + 1, levels, numbers: [...parents] };
    this.instances.push(instance);
    return instance;
  }

  private wishOf(tag: Tag, outer: readonly List[], { first, box }: FirstItem): Wish {
    const { name, style, attributes } = tag;
    const usual = name === 'ol' ? 'decimal' : usualBullet(outer.length);
    const type = style['list-style-type'] ?? TYPES.get(attributes['type'] ?? '') ?? usual;
    const bullet =
      box ?? new Map(Object.entries({ ...BULLETS, none: '' })).get(type) ?? stringsIn(type)[0];
    if (bullet !== undefined)
      return { format: 'bullet', lead: bullet.trim(), after: '', start: 1, parents: [] };
    if (!FORMATS.has(type)) this.warnings.add('numbering');
    const format = FORMATS.get(type) ?? 'decimal';
    const marker = style['--quire-marker'] ?? '';
    const [before = '', after = '.'] = stringsIn(marker.replace("counters(list-item, '.')", ''));
    const given = first ?? parseInt(attributes['start'] ?? '');
    const start = Number.isNaN(given) ? 1 : Math.min(Math.max(given, 0), 999_999);
    const isLive = hasClass(tag, 'quire-outline') || marker.includes('counters(');
    const live = outer
      .slice(0, LEVELS - 1)
      .map(({ instance, level }) => instance.numbers[level] ?? 1);
    const outline = isLive
      ? { lead: before, parents: live }
      : format === 'decimal' && outlineOf(before);
    return { format, start, after: after.trimEnd(), ...(outline || { lead: before, parents: [] }) };
  }
}

export const hangingOf = (format: string | undefined): number => (format === 'bullet' ? 360 : 540);
