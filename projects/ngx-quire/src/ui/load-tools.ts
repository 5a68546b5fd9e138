import type * as Code from './tools';

export type Tools = typeof Code;

export async function loadTools(): Promise<() => Tools> {
  const tools = await import('./tools');
  return () => tools;
}
