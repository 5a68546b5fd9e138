export interface AttributeRule {
  /** May hold the wildcards `*`, `+` and `?`. */
  readonly name: string;
  readonly isRequired: boolean;
  readonly isDenied: boolean;
  readonly fallback?: string;
  readonly forced?: string;
  readonly allowed?: readonly string[];
}

export interface ElementRule {
  /** Synonyms. The first is the one that is written. */
  readonly names: readonly string[];
  readonly whenEmpty?: 'remove' | 'pad';
  readonly needsAttribute: boolean;
  readonly attributes: readonly AttributeRule[];
}

/** A rule that cannot be read. */
export class ContentRuleError extends Error {
  override readonly name = 'ContentRuleError';

  constructor(
    /** The option that holds the rule. */
    readonly option: string,
    /** The index in that option's string, from 0. */
    readonly position: number,
    problem: string,
  ) {
    super(`${option}, at position ${position}: ${problem}`);
  }
}

const ELEMENT_NAME = /@|[a-z*?+][\w:.*?+-]*/iy;
// A single colon forces a value, except after the namespaces that HTML knows.
const ATTRIBUTE_NAME = /(?:xml|xlink|xmlns):[a-z*]+|\w+[\\:]:\w+|[a-z_*?+][\w.*?+-]*/iy;

class Reader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly option: string,
  ) {}

  get isDone(): boolean {
    this.take(/\s*/y);
    return this.at === this.text.length;
  }

  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  need(pattern: RegExp, expected: string): string {
    this.take(/\s*/y);
    const found = this.take(pattern);
    if (found !== undefined) return found;
    const { at, text } = this;
    const actual = at < text.length ? `"${text[at]}"` : 'the end';
    const place = at > 0 ? ` after "${text.slice(Math.max(at - 24, 0), at)}"` : '';
    throw new ContentRuleError(
      this.option,
      at,
      `expected ${expected}${place}, but found ${actual}.`,
    );
  }
}

/** Reads rules in the language of TinyMCE's `valid_elements`. */
export function parseRules(text: string, option: string): ElementRule[] {
  const reader = new Reader(text, option);
  const rules: ElementRule[] = [];
  for (reader.take(/[\s,]*/y); !reader.isDone; reader.take(/[\s,]*/y)) {
    rules.push(readElement(reader));
    reader.need(/,|$/y, 'a comma');
  }
  return rules;
}

export function parseNames(text: string, option: string): string[] {
  const reader = new Reader(text, option);
  const names: string[] = [];
  for (reader.take(/[\s,]*/y); !reader.isDone; reader.take(/[\s,]*/y)) {
    names.push(reader.need(ELEMENT_NAME, "an element's name").toLowerCase());
  }
  return names;
}

function readElement(reader: Reader): ElementRule {
  // `+` asks for an end tag on an empty element, which HTML always has.
  const prefix = reader.take(/[+#!-]*/y) ?? '';
  const names: string[] = [];
  do names.push(reader.need(ELEMENT_NAME, "an element's name").toLowerCase());
  while (reader.take(/\s*\//y));
  const needsAttribute = !!reader.take(/!/y) || prefix.includes('!');

  const attributes: AttributeRule[] = [];
  if (reader.take(/\s*\[/y)) {
    for (reader.take(/[\s|]*/y); !reader.take(/]/y); reader.take(/[\s|]*/y)) {
      attributes.push(readAttribute(reader));
      reader.need(/(?=[|\]])/y, '"|" or "]"');
    }
  }
  const whenEmpty = prefix.includes('-') ? 'remove' : prefix.includes('#') ? 'pad' : undefined;
  return { names, whenEmpty, needsAttribute, attributes };
}

function readAttribute(reader: Reader): AttributeRule {
  const prefix = reader.take(/[!-]/y);
  const name = reader.need(ATTRIBUTE_NAME, 'an attribute\'s name or "]"');
  // TinyMCE forces a value with `:` up to version 5, and with `~` since.
  const operator = reader.take(/[=:~<]/y);
  const value = operator && reader.take(/[^|[\]]*/y)?.trim();
  return {
    name: name.replace(/[\\:]:/, ':').toLowerCase(),
    isRequired: prefix === '!',
    isDenied: prefix === '-',
    fallback: operator === '=' ? value : undefined,
    forced: operator === ':' || operator === '~' ? value : undefined,
    allowed: operator === '<' ? value?.split('?') : undefined,
  };
}
