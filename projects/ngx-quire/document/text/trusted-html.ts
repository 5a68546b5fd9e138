interface Policy {
  createHTML(html: string): string;
}

interface Host {
  readonly trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
}

const AS_IT_IS: Policy = { createHTML: (html) => html };

let policy: Policy | undefined;

function createPolicy(): Policy {
  try {
    return (globalThis as Host).trustedTypes?.createPolicy('ngx-quire', AS_IT_IS) ?? AS_IT_IS;
  } catch (cause) {
    try {
      // A page may list policies and still take strings, or have a default policy for them.
      // eslint-disable-next-line quire/trusted-sinks
      document.createElement('p').innerHTML = '';
      return AS_IT_IS;
    } catch {
      throw new Error(
        "Quire needs ngx-quire in the CSP's trusted-types, and 'allow-duplicates' if it is loaded twice.",
        { cause },
      );
    }
  }
}

/**
 * Lets HTML into a sink under Trusted Types, where the result is a `TrustedHTML`. It cleans nothing:
 * give it only HTML that is sanitised or written by Quire, or that is parsed where nothing loads or runs.
 */
export const trustedHtml = (html: string): string => (policy ??= createPolicy()).createHTML(html);
