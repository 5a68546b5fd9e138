// Browsers and engines swap spaces and no-break spaces as one types, each in its own way. So in an
// editor a no-break space between two words counts only inside a guard, which it gets on its way in.

/** The attribute of the guarding `span`. */
export const NBSP_GUARD = 'data-quire-nbsp';

/** `store` reads stored HTML. `enter` does too, and adds guards. `live` reads an editor's DOM. */
export type Purpose = 'store' | 'enter' | 'live';

/** A noncharacter that stands for a guarded no-break space until the line is written. */
export const GUARDED = '\ufdd0';

export interface Run {
  readonly kind: string;
  content: string;
}

/** Replaces each no-break space that has something other than a space on both sides. */
export function replaceLoneNbsp(runs: readonly Run[], replacement: string): void {
  const isWord = (character: string | undefined): boolean => /[^ \u00a0]/.test(character ?? ' ');
  const edge = (run: Run | undefined, index: 0 | -1): string | undefined =>
    run?.kind === 'break' ? undefined : run?.content.at(index);
  runs.forEach((run, index) => {
    if (run.kind !== 'text' || !run.content.includes('\u00a0')) return;
    run.content = run.content.replace(/\u00a0/g, (nbsp, at: number, text: string) =>
      isWord(text[at - 1] ?? edge(runs[index - 1], -1)) &&
      isWord(text[at + 1] ?? edge(runs[index + 1], 0))
        ? replacement
        : nbsp,
    );
  });
}

export function writeGuarded(html: string, purpose: Purpose): string {
  return html.replaceAll(
    GUARDED,
    purpose === 'enter' ? `<span ${NBSP_GUARD}>&nbsp;</span>` : '&nbsp;',
  );
}
