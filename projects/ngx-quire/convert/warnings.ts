export type ConvertWarningKind =
  | 'changes'
  | 'formatting'
  | 'links'
  | 'media'
  | 'pictures'
  | 'size'
  | 'styles'
  | 'tables'
  | 'unsafe'
  | 'widgets';

/** Something that a converter left out or changed. */
export interface ConvertWarning {
  readonly kind: ConvertWarningKind;
  /** In English. It names what was lost. */
  readonly message: string;
  /** How often it happened. */
  readonly count: number;
}

/** Collects one conversion's warnings, each message once. */
export class Warnings {
  private readonly found = new Map<string, ConvertWarning>();

  add(kind: ConvertWarningKind, message: string): void {
    this.found.set(message, { kind, message, count: (this.found.get(message)?.count ?? 0) + 1 });
  }

  list(): ConvertWarning[] {
    return [...this.found.values()];
  }
}
