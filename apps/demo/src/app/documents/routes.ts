import type { Routes } from '@angular/router';
import { provideQuireServer } from 'ngx-quire/remote';
import { DocumentComponent } from './document.component';
import { ListComponent } from './list.component';
import { ShellComponent } from './shell.component';

export const DOCUMENT_ROUTES: Routes = [
  {
    path: '',
    component: ShellComponent,
    providers: [provideQuireServer({ url: '/api' })],
    children: [
      { path: '', component: ListComponent },
      {
        path: ':id',
        component: DocumentComponent,
        canDeactivate: [(page: DocumentComponent | null) => page?.mayLeave() ?? true],
      },
    ],
  },
];
