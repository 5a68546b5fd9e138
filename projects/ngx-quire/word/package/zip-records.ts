// The signatures that a zip file's records start with.

export const LOCAL = 0x04034b50;
export const CENTRAL = 0x02014b50;
export const END = 0x06054b50;
export const END_64 = 0x06064b50;
export const LOCATOR_64 = 0x07064b50;

/** The most entries without ZIP64. */
export const MAX_ENTRIES = 0xffff;
