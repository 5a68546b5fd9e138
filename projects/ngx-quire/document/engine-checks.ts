export interface EngineRelease {
  readonly name: string;
  readonly version: string;
  /** The oldest supported version of each major one, as in the peer range. */
  readonly supported: readonly string[];
}

const majorOf = (version: string): number => parseInt(version, 10);

function rangeOf({ supported }: EngineRelease): string {
  return supported.map((oldest) => `${oldest} or a later ${majorOf(oldest)}.x`).join(', and ');
}

/** Throws unless Quire supports the engine's version. */
export function checkEngineVersion(engine: EngineRelease): void {
  const { name, version, supported } = engine;
  const oldest = supported.find((each) => majorOf(each) === majorOf(version));
  if (oldest && version.localeCompare(oldest, 'en', { numeric: true }) >= 0) return;
  throw new Error(`Quire does not support ${name} ${version}. It supports ${rangeOf(engine)}.`);
}

/** Throws unless `owner` has each of the members, which are paths such as `core.isEmpty`. */
export function checkEngineMembers(
  { name, version }: EngineRelease,
  owner: object,
  paths: readonly string[],
): void {
  const find = (parent: unknown, key: string): unknown => Reflect.get(Object(parent), key);
  const missing = paths.filter((path) => path.split('.').reduce(find, owner) === undefined);
  if (missing.length === 0) return;
  throw new Error(
    `${name} ${version} lacks ${missing.join(', ')}, which Quire relies on. ` +
      `Update ngx-quire, or go back to an earlier ${name}.`,
  );
}
