import type * as Code from './tools';

export type Tools = typeof Code;

let loaded: Tools | undefined;

export const loadedTools = (): Tools | undefined => loaded;

export const loadTools = async (): Promise<Tools> => (loaded ??= await import('./tools'));
