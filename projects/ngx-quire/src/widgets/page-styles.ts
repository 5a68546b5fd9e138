/** After the page's rules. Chromium's Home, End and arrows lose the line at a host that is merely inline.
 * The frame is hidden on paper, unless the component shows the fallback itself. */
const OWN_STYLES = `
  :host { outline: none !important; }
  :host(span) { display: inline-block; max-width: 100%; }
  :host(div) { margin-block: 0 0.75em; }
  quire-widget { display: block; border-radius: 4px; white-space: normal; text-indent: 0; outline: 2px solid var(--q-change, transparent); outline-offset: 1px; }
  quire-widget.quire-in-editor { cursor: default; -webkit-user-select: none; user-select: none; }
  quire-widget :is(input, textarea, [contenteditable]) { -webkit-user-select: text; user-select: text; }
  quire-widget.quire-selected { outline-color: var(--q-accent, Highlight); }
  quire-widget.quire-selected ::selection { background: transparent; }
  quire-widget.quire-deleted { opacity: 0.5; }
  @media (forced-colors: active) { quire-widget:not(.quire-selected) { outline: none; } }
  @media screen { :host > slot { display: none; } }
  @media print { quire-widget.quire-replaces.quire-replaces { display: none; } }`;

type Tree = Document | ShadowRoot;

const RELATIVE_URL = /url\("(?![a-z]+:|#)([^"]*)"\)/gi;

/** Throws for a sheet from another origin. */
function rulesOf(sheet: CSSStyleSheet): string {
  const owner = sheet.ownerNode as Element | null;
  const rules =
    owner?.localName === 'style'
      ? owner.textContent
      : Array.from(sheet.cssRules, ({ cssText }) => cssText)
          .join('')
          .replace(RELATIVE_URL, (_all, path) => `url("${new URL(path, sheet.href ?? '')}")`);
  // A constructed sheet takes no imports.
  const own = rules.replace(/@import\s*(?:url\([^)]*\)|"[^"]*"|'[^']*')[^;]*;/g, '');
  return sheet.media.length > 0 ? `@media ${sheet.media.mediaText} {${own}}` : own;
}

/**
 * Lets the page's CSS into the shadow roots of widgets, so that a component looks there as it does elsewhere.
 * All roots adopt one sheet, which follows the page's.
 */
export class PageStyles {
  private static readonly all = new Set<PageStyles>();

  private readonly sheet?: CSSStyleSheet;
  private readonly observer = new MutationObserver(() => this.update());
  private readonly read = new WeakMap<CSSStyleSheet, string>();
  /** Each stands for the page's `html` and `body`, for selectors such as `.dark .card`. */
  private readonly scopes = new Set<HTMLElement>();
  private foreign: readonly string[] = [];
  private css?: string;
  private theme = '';

  /** `tree` has the field. `page` has the text, and may be an iframe's. */
  static of(tree: Tree, page: Document): PageStyles {
    const { all } = PageStyles;
    const known = [...all].find((each) => each.tree === tree && each.page === page);
    return known ?? new PageStyles(tree, page);
  }

  private constructor(
    private readonly tree: Tree,
    private readonly page: Document,
  ) {
    // jsdom adopts none.
    if (!('adoptedStyleSheets' in tree)) return;
    PageStyles.all.add(this);
    this.sheet = new (page.defaultView as typeof window).CSSStyleSheet();
    const options = { childList: true, attributes: true };
    if ('head' in tree) this.observer.observe(tree.head, { ...options, subtree: true });
    else this.observer.observe(tree, options);
    for (const each of this.themed()) this.observer.observe(each, { attributes: true });
    tree.addEventListener('load', this.onLoad, true);
    this.update();
  }

  /** `scope` is the element in the root that holds the component. */
  add(root: ShadowRoot, scope: HTMLElement): void {
    if (!this.sheet) return;
    // A component's styles have just come with its first instance.
    if (this.observer.takeRecords().length > 0) this.update();
    root.adoptedStyleSheets = [this.sheet];
    this.scopes.add(scope);
    this.dress(scope);
  }

  remove(scope: HTMLElement): void {
    this.scopes.delete(scope);
    if (this.scopes.size > 0) return;
    PageStyles.all.delete(this);
    this.observer.disconnect();
    this.tree.removeEventListener('load', this.onLoad, true);
  }

  private readonly onLoad = ({ target }: Event): void => {
    if ((target as Element).localName === 'link') this.update();
  };

  private themed(): Element[] {
    return 'body' in this.tree ? [this.tree.documentElement, this.tree.body] : [];
  }

  private update(): void {
    const foreign: string[] = [];
    let css = '';
    for (const sheet of this.tree.styleSheets) {
      // WebKit lists adopted sheets too, which have no owner. The engines' skins are large, and style no component.
      const owner = sheet.ownerNode as Element | null;
      if (!owner || sheet.disabled || owner.hasAttribute('data-quire')) continue;
      try {
        const key = sheet.media.length > 0 ? undefined : sheet;
        const rules = (key && this.read.get(key)) ?? rulesOf(sheet);
        if (key) this.read.set(key, rules);
        css += `${rules}\n`;
      } catch {
        foreign.push(sheet.href ?? '');
      }
    }
    if (css !== this.css) this.sheet?.replaceSync((this.css = css) + OWN_STYLES);
    const theme = JSON.stringify([foreign, this.themeAttributes()]);
    this.foreign = foreign;
    if (theme !== this.theme) this.scopes.forEach((scope) => this.dress(scope));
    this.theme = theme;
  }

  private themeAttributes(): [string, string][] {
    const elements = this.themed();
    const own = elements
      .flatMap(({ attributes }) => [...attributes])
      .filter(({ name }) => name.startsWith('data-'));
    return [
      ['class', elements.map(({ className }) => className).join(' ')],
      ...own.map(({ name, value }): [string, string] => [name, value]),
    ];
  }

  private dress(scope: HTMLElement): void {
    for (const name of scope.getAttributeNames()) if (name !== 'style') scope.removeAttribute(name);
    for (const [name, value] of this.themeAttributes()) scope.setAttribute(name, value);
    // A sheet from another origin, such as an icon font's, can only be linked.
    const root = scope.parentNode as ShadowRoot;
    for (const child of [...root.children]) if (child.localName === 'link') child.remove();
    for (const href of this.foreign)
      root.append(Object.assign(this.page.createElement('link'), { rel: 'stylesheet', href }));
  }
}
