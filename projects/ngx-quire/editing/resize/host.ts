import type { Artefacts } from 'ngx-quire/document';

export interface SizeQuestion {
  readonly name: string;
  readonly label: string;
  readonly type: 'number' | 'checkbox';
  readonly value: string;
  readonly check?: (text: string) => string | undefined;
}

/** What resizing needs of an `Editor`, which this layer cannot import. */
export interface ResizeHost {
  readonly root: HTMLElement;
  readonly wrapper: { readonly viewport: HTMLElement; readonly artefacts: Artefacts };
  readonly(): boolean;
  on(event: 'selection' | 'change' | 'load' | 'focus' | 'blur', listener: () => void): () => void;
  getRange(): Range;
  getSelectedCells(): readonly HTMLElement[];
  setSelection(range: Range): void;
  focus(): void;
  transact(edit: () => void): void;
  ask(
    title: string,
    questions: readonly SizeQuestion[],
  ): Promise<Record<string, string> | undefined>;
}

export interface Translator {
  translate(text: string, params?: Readonly<Record<string, string | number>>): string;
}
