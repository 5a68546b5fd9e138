import { ChangeDetectionStrategy, Component, viewChildren } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorComponent, EditorValidators } from 'ngx-quire';
import { ToolbarComponent } from 'ngx-quire/toolbar';
import { FloatingComponent } from './floating.component';
import { MaterialToolbarComponent } from './material-toolbar.component';

const required = (value = ''): FormControl<string | null> =>
  new FormControl(value, EditorValidators.required);

@Component({
  selector: 'demo-toolbars',
  imports: [
    EditorComponent,
    FloatingComponent,
    MaterialToolbarComponent,
    ReactiveFormsModule,
    ToolbarComponent,
  ],
  template: `
    <div class="intro">
      <h1>Toolbars</h1>
      <p>One for several fields, one over the selection, and one made of Angular Material.</p>
    </div>
    <div class="stack narrow">
      <section class="card">
        <h2 class="caption">Shared</h2>
        <quire-toolbar [for]="recipeFields()" />
        @for (part of recipe; track part) {
          <div class="field">
            <label class="label" [for]="'recipe-' + $index">{{ part.label }}</label>
            <quire-editor
              #recipeField
              [id]="'recipe-' + $index"
              [toolbar]="false"
              [formControl]="part.control"
            />
            @if (part.control.touched && part.control.invalid) {
              <p class="error" role="alert">Write something here.</p>
            }
          </div>
        }
      </section>
      <section class="card">
        <h2 class="caption">Floating</h2>
        <demo-floating />
      </section>
      <section class="card">
        <h2 class="caption">Material</h2>
        <demo-material-toolbar [field]="noteField" />
        <quire-editor
          #noteField
          aria-label="Note"
          placeholder="A note for the kitchen"
          [toolbar]="false"
          [formControl]="note"
        />
        @if (note.touched && note.invalid) {
          <p class="error" role="alert">Write a note.</p>
        }
      </section>
    </div>
  `,
  styles: ':host { --quire-min-height: 4.5em; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToolbarsComponent {
  protected readonly recipeFields = viewChildren<EditorComponent>('recipeField');
  protected readonly recipe = [
    { label: 'Summary', control: required('<p>A <strong>rye loaf</strong> for beginners.</p>') },
    { label: 'Ingredients', control: required('<ul><li>Rye flour</li><li>Sourdough</li></ul>') },
    { label: 'Method', control: required() },
  ];
  protected readonly note = required();
}
