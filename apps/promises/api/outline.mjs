/**
 * The names in a part of the API that TypeScript's types do not describe, such as routes or inputs.
 * A name is a path: `['POST /documents', 'body', 'title']`.
 */
export class Outline {
  #entries = new Map();

  /** `isRequired`: an app must give it wherever it gives its parent. `mayGo`: no app would miss it. */
  add(path, { isRequired = false, mayGo = false } = {}) {
    this.#entries.set(path.join(' '), { parent: path.slice(0, -1).join(' '), isRequired, mayGo });
    return this;
  }

  /** The properties and the named values of a JSON schema, which apps write if `isInput`. */
  addSchema(path, schema, { isInput, isRequired = false }) {
    this.add(path, { isRequired: isInput && isRequired });
    for (const value of valuesOf(schema)) this.add([...path, `= ${value}`]);
    if (schema.items) this.addSchema([...path, '[]'], schema.items, { isInput });
    for (const variant of schema.anyOf ?? schema.oneOf ?? []) {
      const [tag, tags] = tagOf(variant);
      for (const value of tags) this.addSchema([...path, `(${tag} ${value})`], variant, { isInput });
      if (!tag) this.addSchema(path, variant, { isInput, isRequired });
    }
    for (const [name, property] of Object.entries(schema.properties ?? {})) {
      const hasDefault = 'default' in property || '$default' in property;
      const isRequired = !hasDefault && !!schema.required?.includes(name);
      this.addSchema([...path, name], property, { isInput, isRequired });
    }
    return this;
  }

  has(...path) {
    return this.#entries.has(path.join(' '));
  }

  /** What an app that was written against this outline would miss, or fail to give, in `today`. */
  breaksIn(today) {
    const isGone = (name) => this.#entries.has(name) && !today.#entries.has(name);
    const gone = [...this.#entries].filter(([name, { parent, mayGo }]) => !mayGo && isGone(name) && !isGone(parent));
    const demanded = [...today.#entries].filter(
      ([name, { parent, isRequired }]) =>
        isRequired && this.#entries.has(parent) && !this.#entries.get(name)?.isRequired,
    );
    return [
      ...gone.map(([name]) => `${name} is gone`),
      ...demanded.map(([name]) => `${name} is now required`),
    ];
  }
}

const valuesOf = (schema) => schema.enum ?? ('const' in schema ? [schema.const] : []);

/** The property that tells a union's variants apart, and its values in this one. */
function tagOf({ properties = {} }) {
  const tags = Object.entries(properties).map(([name, schema]) => [name, valuesOf(schema)]);
  return tags.find(([, values]) => values.length > 0) ?? [undefined, []];
}
