// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- A build reads only what its entry point names.
/// <reference path="./highlight-js.d.ts" />

export interface CodeLanguage {
  /** Stored in the block's class, after `language-`. */
  readonly name: string;
  /** Shown in the menu as it is. */
  readonly label: string;
  /** Other names that stored or typed code may have. */
  readonly aliases?: readonly string[];
  /** Languages that its code can hold, as HTML holds CSS. */
  readonly embeds?: readonly string[];
  /** Imports a grammar of highlight.js. Without it, the code has no colours. */
  readonly load?: () => Promise<{ readonly default: (highlighter: never) => unknown }>;
}

type Row = readonly [names: string, label: string, load: CodeLanguage['load'], embeds?: string[]];

// prettier-ignore
const ROWS: readonly Row[] = [
  ['bash sh shell zsh', 'Bash', () => import('@highlightjs/cdn-assets/es/languages/bash.min.js')],
  ['c h', 'C', () => import('@highlightjs/cdn-assets/es/languages/c.min.js')],
  ['csharp cs c#', 'C#', () => import('@highlightjs/cdn-assets/es/languages/csharp.min.js')],
  ['cpp c++ cc hpp', 'C++', () => import('@highlightjs/cdn-assets/es/languages/cpp.min.js')],
  ['css', 'CSS', () => import('@highlightjs/cdn-assets/es/languages/css.min.js')],
  ['diff patch', 'Diff', () => import('@highlightjs/cdn-assets/es/languages/diff.min.js')],
  ['dockerfile docker', 'Dockerfile', () => import('@highlightjs/cdn-assets/es/languages/dockerfile.min.js'), ['bash']],
  ['go golang', 'Go', () => import('@highlightjs/cdn-assets/es/languages/go.min.js')],
  ['html xml svg markup', 'HTML, XML', () => import('@highlightjs/cdn-assets/es/languages/xml.min.js'), ['css', 'javascript']],
  ['ini toml', 'INI, TOML', () => import('@highlightjs/cdn-assets/es/languages/ini.min.js')],
  ['java', 'Java', () => import('@highlightjs/cdn-assets/es/languages/java.min.js')],
  ['javascript js jsx mjs cjs', 'JavaScript', () => import('@highlightjs/cdn-assets/es/languages/javascript.min.js')],
  ['json jsonc', 'JSON', () => import('@highlightjs/cdn-assets/es/languages/json.min.js')],
  ['kotlin kt', 'Kotlin', () => import('@highlightjs/cdn-assets/es/languages/kotlin.min.js')],
  ['markdown md', 'Markdown', () => import('@highlightjs/cdn-assets/es/languages/markdown.min.js')],
  ['php', 'PHP', () => import('@highlightjs/cdn-assets/es/languages/php.min.js')],
  ['powershell ps1 pwsh', 'PowerShell', () => import('@highlightjs/cdn-assets/es/languages/powershell.min.js')],
  ['python py', 'Python', () => import('@highlightjs/cdn-assets/es/languages/python.min.js')],
  ['ruby rb', 'Ruby', () => import('@highlightjs/cdn-assets/es/languages/ruby.min.js')],
  ['rust rs', 'Rust', () => import('@highlightjs/cdn-assets/es/languages/rust.min.js')],
  ['scss', 'SCSS', () => import('@highlightjs/cdn-assets/es/languages/scss.min.js')],
  ['sql', 'SQL', () => import('@highlightjs/cdn-assets/es/languages/sql.min.js')],
  ['swift', 'Swift', () => import('@highlightjs/cdn-assets/es/languages/swift.min.js')],
  ['typescript ts tsx', 'TypeScript', () => import('@highlightjs/cdn-assets/es/languages/typescript.min.js')],
  ['yaml yml', 'YAML', () => import('@highlightjs/cdn-assets/es/languages/yaml.min.js')],
];

const NAME = /^[a-z\d][\w+#.-]{0,29}$/i;

export function checkLanguageName(name: string): void {
  if (typeof name === 'string' && NAME.test(name)) return;
  throw new Error(`"${name}" cannot name a language. Use up to 30 letters, digits and _ + # . -`);
}

export const findLanguage = (all: readonly CodeLanguage[], name = ''): CodeLanguage | undefined =>
  all.find((language) =>
    [language.name, ...(language.aliases ?? [])].some(
      (each) => each.toLowerCase() === name.toLowerCase(),
    ),
  );

/** Looks names up among the built-in languages, which are also the default. Throws for a bad one. */
export function resolveLanguages(wanted?: readonly (string | CodeLanguage)[]): CodeLanguage[] {
  const builtIn = ROWS.map(([names, label, load, embeds]): CodeLanguage => {
    const [name, ...aliases] = names.split(' ');
    return { name, label, aliases, embeds, load };
  });
  return (wanted ?? builtIn).map((each) => {
    const language = typeof each === 'string' ? findLanguage(builtIn, each) : each;
    if (!language) {
      const names = builtIn.map(({ name }) => name).join(', ');
      throw new Error(
        `"${each}" is not built in. Give { name, label, load }, or one of: ${names}.`,
      );
    }
    checkLanguageName(language.name);
    if (!language.label) throw new Error(`The language "${language.name}" needs a \`label\`.`);
    return language;
  });
}
