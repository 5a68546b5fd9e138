import { ɵanySignal as anySignal } from 'ngx-quire/document';

const PATIENCE_MS = 60_000;

export async function fetchPicture(address: string, signal?: AbortSignal): Promise<Blob> {
  const signals = [AbortSignal.timeout(PATIENCE_MS), ...(signal ? [signal] : [])];
  const response = await fetch(address, { signal: anySignal(signals) });
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  return response.blob();
}
