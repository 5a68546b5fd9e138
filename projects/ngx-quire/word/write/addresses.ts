import { isSafeLink } from 'ngx-quire/document';
import { encodeAddress } from '../vocabulary';

/** What a file can link to from anywhere, or `undefined` if that would be unsafe. */
export function absoluteAddress(address: string): string | undefined {
  if (!isSafeLink(address)) return undefined;
  if (/^\s*[a-z][a-z\d+.-]*:/i.test(address) || typeof document === 'undefined')
    return encodeAddress(address);
  try {
    return encodeAddress(new URL(address, document.baseURI).href);
  } catch {
    return undefined;
  }
}
