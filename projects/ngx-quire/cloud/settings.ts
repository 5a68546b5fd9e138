import type { Provider } from '@angular/core';
import { CloudProviderToken } from './contract';
import type { CloudPicker, CloudProvider } from './contract';

/** Checks the options of one `provide…` function, which its messages name. */
export class Settings<Options extends object> {
  constructor(
    private readonly caller: string,
    private readonly options: Options,
  ) {
    const secret = Object.keys(options ?? {}).find((key) => /secret|password/i.test(key));
    if (secret)
      throw new Error(
        `${caller}() takes no \`${secret}\`: anyone can read an app's code. Remove it.`,
      );
  }

  text(key: keyof Options & string, fix: string, pattern = /\S/): string {
    const value: unknown = this.options?.[key];
    if (typeof value === 'string' && pattern.test(value)) return value;
    throw new Error(`${this.caller}() needs \`${key}\`: ${fix}. It got ${JSON.stringify(value)}.`);
  }

  /** An address that credentials may be sent to. */
  address(key: keyof Options & string, fix: string, usual?: string): string {
    if (usual !== undefined && this.options?.[key] === undefined) return usual;
    const help = `${fix}. It must start with https://, or with / for a path of this app`;
    return this.text(key, help, SAFE_ADDRESS);
  }

  /** The same, without a last slash, for paths to be added. */
  base(key: keyof Options & string, fix: string, usual?: string): string {
    return this.address(key, fix, usual).replace(/\/+$/, '');
  }
}

const SAFE_ADDRESS =
  /^(?:\/(?![/\\])|https:\/\/[^\s/@]+(?:\/|$)|http:\/\/(?:localhost|127\.0\.0\.1)(?::\d+)?(?:\/|$))/;

export const absolute = (address: string): URL => new URL(address, location.href);

/** `create` runs in an injection context, when the first editor starts. */
export const provideService = (create: () => CloudProvider | CloudPicker): Provider[] => [
  { provide: CloudProviderToken, useFactory: create, multi: true },
];
