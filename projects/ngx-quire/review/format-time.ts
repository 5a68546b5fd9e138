const formats = new Map<string, Intl.DateTimeFormat>();

/** `''` for what is no time, as markup from elsewhere may have. */
export function formatTime(time: string, locale: string): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return '';
  const format =
    formats.get(locale) ??
    new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });
  formats.set(locale, format);
  return format.format(date);
}
