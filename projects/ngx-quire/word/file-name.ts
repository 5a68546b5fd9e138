const MAX_LENGTH = 120;

/** The name without `.docx`, and without what a file system would take for a path or refuse. */
export function stemOf(name: string): string {
  const plain = name
    .replace(/\.docx$/i, '')
    .replace(/[\p{Cc}\p{Bidi_Control}\s/\\:*?"<>|]+/gu, ' ')
    .replace(/^[ .]+/, '');
  const stem = [...plain]
    .slice(0, MAX_LENGTH)
    .join('')
    .replace(/[ .]+$/, '');
  return /^(?:con|prn|aux|nul|com\d|lpt\d)$/i.test(stem) ? `${stem}_` : stem || 'document';
}
