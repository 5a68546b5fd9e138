import { Injectable } from '@angular/core';
import type { CloudAccount, CloudProvider } from './contract';

/** The cloud accounts that are signed in. They are kept in memory alone, until the page is left. */
@Injectable({ providedIn: 'root', useFactory: () => accountsOfApp() })
export abstract class CloudAccounts {
  /** Signs out of all of them. Call it when the person signs out of your app. */
  abstract signOut(): Promise<void>;
}

export class AccountList extends CloudAccounts {
  readonly byProvider = new Map<CloudProvider, CloudAccount>();

  async signOut(providers = [...this.byProvider.keys()]): Promise<void> {
    const accounts = providers.map((provider) => this.byProvider.get(provider));
    providers.forEach((provider) => this.byProvider.delete(provider));
    // The credentials are forgotten here, even if the service cannot be told.
    await Promise.allSettled(accounts.map(async (account) => account?.signOut?.()));
  }
}

function accountsOfApp(): CloudAccounts {
  return new AccountList();
}
