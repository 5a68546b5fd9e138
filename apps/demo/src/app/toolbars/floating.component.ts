import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from 'ngx-quire';
import { provideFloatingToolbar } from 'ngx-quire/toolbar';

@Component({
  selector: 'demo-floating',
  imports: [EditorComponent, ReactiveFormsModule],
  providers: [provideFloatingToolbar(['block', '|', 'bold', 'italic', 'color', '|', 'link'])],
  template: '<quire-editor aria-label="Story" [toolbar]="false" [formControl]="story" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FloatingComponent {
  protected readonly story = new FormControl(
    '<p>The bakery opens at six, and the first loaves are gone by seven.</p>' +
      '<p>Select a few words to format them. Alt+F10 goes to the toolbar.</p>',
  );
}
