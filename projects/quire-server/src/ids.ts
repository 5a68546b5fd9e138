import { randomBytes } from 'node:crypto';

/** 128 random bits, so that knowing an id can be the right to see a file. */
export const newId = (): string => randomBytes(16).toString('hex');

export const now = (offsetMs = 0): string => new Date(Date.now() + offsetMs).toISOString();

export const DAY_MS = 86_400_000;
