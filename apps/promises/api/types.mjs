// Walks each released type beside today's. What may change depends on who makes the value: the
// library may add to what apps get, and may not ask for more in what apps give.
import {
  foreignOf,
  isAbstractClass,
  isClass,
  isLiteral,
  isNullish,
  isObject,
  isOpen,
  membersOf,
  nameOf,
  parametersOf,
  tagsOf,
  variantsOf,
} from './shapes.mjs';

const [GETS, GIVES, NAMES] = ['apps get it', 'apps give it', 'apps name it'];
const OPPOSITE = { [GETS]: GIVES, [GIVES]: GETS, [NAMES]: NAMES };

/** Apps get these from the library, and put their own values into them. */
const WRITABLE = /^(?:InjectionToken|InputSignal.*|ModelSignal|WritableSignal)$/;

/** What would break a program that was written against `released`. Both are `Declarations`. */
export function breaksInTypes(released, today) {
  const comparison = new Comparison(released, today);
  const kept = [];
  for (const [name, was] of released.exports) {
    const now = today.exports.get(name);
    if (!now) comparison.breaks.add(`${name} is gone`);
    else if (was.value && !now.value) comparison.breaks.add(`${name} is no longer a value`);
    else if (was.type && !now.type) comparison.breaks.add(`${name} is no longer a type`);
    else kept.push([was, now]);
  }
  for (const [was, now] of kept)
    if (was.value) comparison.compare(was.value, now.value, was.name, GETS);
  for (const [was, now] of kept) {
    if (!was.type) continue;
    if (isClass(was.type)) comparison.compareClass(was.type, now.type, was.name);
    else comparison.compare(was.type, now.type, was.name, NAMES);
  }
  // A type that the library never hands out can only be there for apps to make.
  for (const [was, now] of kept)
    if (was.type && !comparison.handedOut.has(was.name))
      comparison.compare(was.type, now.type, was.name, GIVES);
  return [...comparison.breaks];
}

class Comparison {
  breaks = new Set();
  handedOut = new Set();
  #seen = new Set();

  constructor(released, today) {
    this.released = released;
    this.today = today;
  }

  compareClass(was, now, path) {
    if (isAbstractClass(now) && !isAbstractClass(was)) this.breaks.add(`${path} is now abstract`);
    this.compare(was, now, path, GETS);
    this.compare(was, now, path, GIVES);
  }

  compare(was, now, place, use) {
    const name = nameOf(this.released, was);
    const path = name ?? place;
    if (isOpen(was) || isOpen(now) || name?.startsWith('ɵ')) return;
    if (name && use === GETS) this.handedOut.add(name);

    const [before, after] = [variantsOf(was), variantsOf(now)];
    if (use === GETS && after.some(isNullish) && !before.some(isNullish))
      this.breaks.add(`${place} may now be missing`);
    for (const variant of before) {
      const tags = was.isUnion() ? tagsOf(this.released, variant) : [];
      for (const tag of tags) {
        const match = after.find((each) => tagsOf(this.today, each).includes(tag));
        if (match) this.#compareObjects(variant, match, `${path}(${tag})`, use, tag.split(' ')[0]);
        else this.breaks.add(`${path} no longer has ${tag}`);
      }
      if (tags.length > 0) continue;

      const match = this.#counterpart(variant, after);
      const isHarmless = use !== GIVES && was.isUnion() && !isLiteral(variant);
      if (match && isObject(variant)) this.#compareObjects(variant, match, path, use);
      else if (!match && !isHarmless)
        this.breaks.add(`${path} can no longer be ${this.released.checker.typeToString(variant)}`);
    }
  }

  /** The one of today's variants that stands for a released one. */
  #counterpart(was, variants) {
    const { released, today } = this;
    if (!isObject(was)) {
      const names = [was, released.checker.getBaseTypeOfLiteralType(was)].map((each) =>
        released.checker.typeToString(each),
      );
      return variants.find((each) => isOpen(each) || names.includes(today.checker.typeToString(each)));
    }
    const foreign = foreignOf(released, was)?.name;
    const members = [...membersOf(released, was).keys()];
    const likeness = (now) =>
      Number(foreignOf(today, now)?.name === foreign) * 1000 +
      Number(now.getCallSignatures().length === was.getCallSignatures().length) * 100 +
      members.filter((name) => now.getProperty(name)).length;
    return variants.filter(isObject).sort((a, b) => likeness(b) - likeness(a))[0];
  }

  #compareObjects(was, now, place, use, tag) {
    const key = `${was.id} ${now.id} ${use}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    const name = nameOf(this.released, was);
    const path = name ?? place;
    if (name?.startsWith('ɵ')) return;
    if (name && use === GETS) this.handedOut.add(name);

    const foreign = foreignOf(this.released, was);
    if (foreign) return this.#compareContents(foreign, now, path, use);
    // Apps pass on the library's own instances of a concrete class.
    if (use === GIVES && isClass(was) && !isAbstractClass(was)) return;
    this.#compareMembers(was, now, path, use, tag);
    this.#compareCalls(was.getCallSignatures(), now.getCallSignatures(), path, use);
    this.#compareCalls(was.getConstructSignatures(), now.getConstructSignatures(), path, use);
    const [before, after] = [was.getStringIndexType(), now.getStringIndexType()];
    if (before && after) this.compare(before, after, `${path}[]`, use);
  }

  #compareContents({ name, contents }, now, path, use) {
    const after = foreignOf(this.today, now)?.contents ?? [];
    const uses = use === GETS && WRITABLE.test(name) ? [GETS, GIVES] : [use];
    // A list's items may move, and others may come between them.
    const pairs =
      name === 'Array'
        ? contents.map((item) => [item, this.#counterpart(item, after) ?? after[0]])
        : contents.map((item, index) => [item, after[index]]);
    for (const [was, now] of pairs)
      for (const each of now ? uses : []) this.compare(was, now, path, each);
  }

  #compareMembers(was, now, path, use, tag) {
    const [before, after] = [membersOf(this.released, was), membersOf(this.today, now)];
    for (const [name, member] of before) {
      if (!member.isPublic || name === tag) continue;
      const kept = after.get(name);
      const place = `${path}.${name}`;
      if (kept) this.compare(member.type, kept.type, place, use);
      else if (!now.getProperty(name) || isClass(now)) this.breaks.add(`${place} is gone`);
      if (kept?.isProtected && !member.isProtected) this.breaks.add(`${place} is now protected`);
      if (kept?.isReadonly && !member.isReadonly) this.breaks.add(`${place} is now read-only`);
    }
    if (use !== GIVES) return;
    for (const [name, { isRequired }] of after) {
      if (!isRequired || before.get(name)?.isRequired) continue;
      this.breaks.add(`${path}.${name} is now ${isClass(now) ? 'abstract' : 'required'}`);
    }
  }

  #compareCalls(before, after, path, use) {
    if (before.length > 0 && after.length === 0) this.breaks.add(`${path} can no longer be called`);
    for (const was of after.length > 0 ? before : []) {
      // One of today's overloads has to fit. A trial leaves no marks on this comparison.
      const fits = (now) => {
        const trial = new Comparison(this.released, this.today);
        trial.#seen = new Set(this.#seen);
        trial.#compareCall(was, now, path, use);
        return trial.breaks.size === 0;
      };
      this.#compareCall(was, (after.length > 1 && after.find(fits)) || after[0], path, use);
    }
  }

  #compareCall(was, now, path, use) {
    const [before, after] = [parametersOf(this.released, was), parametersOf(this.today, now)];
    for (const [index, { name, type }] of before.entries()) {
      if (after[index]) this.compare(type, after[index].type, `${path}(${name})`, OPPOSITE[use]);
      else this.breaks.add(`${path}(${name}) is gone`);
    }
    for (const [index, { name, isRequired }] of use === GETS ? after.entries() : [])
      if (isRequired && !before[index]?.isRequired)
        this.breaks.add(`${path}(${name}) is now required`);
    this.compare(was.getReturnType(), now.getReturnType(), `${path}()`, use);
  }
}
