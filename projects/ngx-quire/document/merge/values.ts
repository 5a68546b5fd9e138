const isObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null;

/** Own properties alone, since whoever writes the text chooses the names. */
const own = (from: unknown, key: string): unknown =>
  isObject(from) && Object.hasOwn(from, key) ? from[key] : undefined;

/** The text for a field, or `undefined` if it has no value. A name with dots may lead into objects. */
export function valueOf(values: object, name: string): string | undefined {
  const flat = own(values, name);
  const value = flat === undefined ? name.split('.').reduce(own, values) : flat;
  if (value === undefined) return undefined;
  if (value === null) return '';
  if (/^(?:string|number|bigint|boolean)$/.test(typeof value)) return String(value);
  throw new TypeError(
    `The value of the merge field "${name}" is no string, number or boolean. Format it first.`,
  );
}
