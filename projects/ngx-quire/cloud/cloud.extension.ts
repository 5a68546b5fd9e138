import { inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { ExtensionToken } from 'ngx-quire';
import { ɵlineIcon as lineIcon } from 'ngx-quire/private/icons';
import type { Editor, Extension } from 'ngx-quire';
import { ɵUploadTray as UploadTray } from 'ngx-quire/files';
import { CloudAccounts } from './accounts';
import type { AccountList } from './accounts';
import { CloudProviderToken } from './contract';
import { CloudDialogComponent } from './dialog/cloud-dialog.component';
import type { Insertion } from './dialog/insert-form.component';
import { Visit } from './dialog/visit';
import { markupFor } from './uses';

const CLOUD_PATH = 'M6 15.5a3.5 3.5 0 0 1-.5-7 4.8 4.8 0 0 1 9.3.6 3.2 3.2 0 0 1-.5 6.4z';

async function insertFrom(editor: Editor, visit: Visit): Promise<void> {
  void visit.begin();
  const dialog = editor.openDialog<Insertion>(CloudDialogComponent, {
    title: visit.provider.name,
    width: 720,
    closeOnLoad: true,
    inputs: { visit },
  });
  const insertion = await dialog.closed;
  visit.end();
  if (!insertion) return;
  const { use, address, label } = insertion;
  if (use === 'link' && editor.getRange().toString()) editor.format('link', address);
  else editor.insertHtml(markupFor(use, address, label));
}

const cloud: Extension = {
  name: 'cloud',
  initialize(editor) {
    const providers = inject(CloudProviderToken, { optional: true });
    if (!Array.isArray(providers))
      throw new Error(
        'provideCloud() has no service. Add one beside it, such as provideDropbox(), or a CloudProviderToken with `multi: true`.',
      );
    const accounts = inject(CloudAccounts) as AccountList;
    editor.addMenu({
      name: 'cloud',
      label: 'Cloud',
      icon: lineIcon(CLOUD_PATH),
      items: providers.map((provider) => ({
        label: provider.name,
        run: () => void insertFrom(editor, new Visit(provider, accounts)),
      })),
    });
    return inject(UploadTray).attach(editor);
  },
};

/** The `cloud` menu. It lists the services that are provided beside it. */
export function provideCloud(): Provider[] {
  return [UploadTray, { provide: ExtensionToken, useValue: cloud, multi: true }];
}
