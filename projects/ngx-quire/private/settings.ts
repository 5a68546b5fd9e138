type Data = Record<string, unknown>;

/** Arrays and object literals, as opposed to elements, functions and class instances. */
const isData = (value: unknown): value is Data =>
  Array.isArray(value) ||
  (typeof value === 'object' &&
    value !== null &&
    Object.getPrototypeOf(value) === Object.prototype);

/** A deep copy for an engine, since engines write into their options. */
export function copySettings<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copySettings) as T;
  if (!isData(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, copySettings(v)])) as T;
}

/** Functions count as equal: a getter that builds new ones must not restart the editor forever. */
export function sameSettings(a: unknown, b: unknown): boolean {
  if (a === b || (typeof a === 'function' && typeof b === 'function')) return true;
  if (!isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameSettings(a[key], b[key]));
}
