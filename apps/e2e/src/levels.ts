import { ChangeDetectionStrategy, Component, Injectable, NgModule } from '@angular/core';
import type { Provider, Type } from '@angular/core';
import { RouterModule, RouterOutlet } from '@angular/router';
import type { Routes } from '@angular/router';
import { EditorComponent, EditorModule, ExtensionToken, provideExtensions } from 'ngx-quire';
import type { Editor, Extension } from 'ngx-quire';
import { FormHost } from './hosts';

// An extension at each level of injector: root, route, lazy module, parent and own component.

function labelled(name: string, label: string): Type<Extension> {
  @Injectable()
  class Labelled implements Extension {
    readonly name = name;

    initialize(editor: Editor): void {
      editor.addButton({ name, label, run: () => editor.insertText(label) });
    }
  }
  return Labelled;
}

export const ROOT_EXTENSIONS: Provider[] = location.pathname.startsWith('/levels')
  ? provideExtensions(labelled('root', 'From root'), labelled('shared', 'Shared by root'))
  : [];

@Component({
  selector: 'test-leaf',
  imports: [EditorComponent],
  providers: [provideExtensions(labelled('leaf', 'From component'))],
  template: '<quire-editor />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Leaf {}

@Component({
  selector: 'test-parent',
  imports: [Leaf],
  viewProviders: [provideExtensions(labelled('parent', 'From parent'))],
  template: '<test-leaf />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Parent {}

@NgModule({
  imports: [EditorModule, RouterModule.forChild([{ path: '', component: Parent }])],
  providers: [{ provide: ExtensionToken, useClass: labelled('lazy', 'From module'), multi: true }],
})
class LazyModule {}

export const ROUTES: Routes = [
  {
    path: 'levels',
    providers: [provideExtensions(labelled('shared', 'Shared by route'))],
    loadChildren: () => Promise.resolve(LazyModule),
  },
  { path: 'kept', component: FormHost },
  { path: '**', children: [] },
];

@Component({
  selector: 'test-routed',
  imports: [RouterOutlet],
  template: '<router-outlet />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoutedHost {}
