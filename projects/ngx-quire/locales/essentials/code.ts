export const GERMAN: Readonly<Record<string, string>> = {};

export const CHINESE: Readonly<Record<string, string>> = {};

export const ARABIC: Readonly<Record<string, string>> = {};
