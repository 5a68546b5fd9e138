import { ChangeDetectionStrategy, Component, inject, signal, viewChildren } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatMenuModule } from '@angular/material/menu';
import { MatSelectModule } from '@angular/material/select';
import { EditorComponent } from 'ngx-quire';
import { FieldPartDirective, ToolbarComponent, provideFloatingToolbar } from 'ngx-quire/toolbar';
import { Field } from './hosts';

/** Two fields that share a toolbar and some controls of the app's. The second is lazy if the first is. */
@Component({
  selector: 'test-shared-toolbar',
  imports: [
    EditorComponent,
    FieldPartDirective,
    MatMenuModule,
    MatSelectModule,
    ReactiveFormsModule,
    ToolbarComponent,
  ],
  template: `
    @let inputs = field.inputs();
    <button type="button">Before</button>
    <quire-toolbar [for]="fields()" [buttons]="['bold', 'block', '|', 'link', 'fullscreen', '*']" />
    <quire-editor
      aria-label="Body"
      [formControl]="field.control"
      [toolbar]="inputs.toolbar ?? false"
      [readonly]="inputs.readonly"
      [lazy]="inputs.lazy"
      (ready)="field.editor = $event"
    />
    @if (hasSecond()) {
      <quire-editor
        aria-label="Second"
        [formControl]="second"
        [toolbar]="false"
        [lazy]="inputs.lazy"
      />
    }
    <div [quireFieldPart]="fields()">
      <span>Tools</span>
      <button type="button" [matMenuTriggerFor]="menu">Insert</button>
      <mat-select aria-label="Tone"><mat-option value="warm">Warm</mat-option></mat-select>
    </div>
    <mat-menu #menu>
      <button mat-menu-item [matMenuTriggerFor]="submenu">Signs</button>
    </mat-menu>
    <mat-menu #submenu>
      <button mat-menu-item (click)="field.editor?.insertText('§')">Section</button>
    </mat-menu>
    <button type="button">After</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class SharedToolbarHost {
  protected readonly field = inject(Field);
  protected readonly fields = viewChildren(EditorComponent);
  readonly second = new FormControl('<p>second</p>');
  readonly hasSecond = signal(true);
}

export const HOSTS = { sharedToolbar: SharedToolbarHost };

export const TOOLS = { SharedToolbarHost, provideFloatingToolbar };
