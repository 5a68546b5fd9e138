/** What a format may need to know of the field or the view that reads a value. */
export interface ValueContext {
  /** The hosts whose frames it shows. */
  readonly embedHosts: readonly string[];
}

/**
 * How a stored value differs from Quire's HTML, as Markdown does. Give one to the `storageFormat` input of
 * a field or a view, or provide it for all under an injector.
 */
export abstract class StorageFormat {
  /** Reads a stored value. The result is sanitised. If this throws, the value is kept and not shown. */
  abstract toHtml(value: string, context: ValueContext): string;
  /** Writes the value to store. It runs after every edit. */
  abstract fromHtml(html: string): string;
}

/** Stands for the HTML of a value that its format could not read. It is refused, as HTML past a limit is. */
export const UNREADABLE = '\0';

export function readValue(
  format: StorageFormat | null,
  value: string,
  embedHosts: readonly string[],
  onError?: (error: unknown) => void,
): string {
  try {
    return format && value ? format.toHtml(value, { embedHosts }) : value;
  } catch (error) {
    onError?.(error);
    return UNREADABLE;
  }
}
