import { ChangeDetectionStrategy, Component, effect, inject, viewChild } from '@angular/core';
import type { WritableSignal } from '@angular/core';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FormField, form } from '@angular/forms/signals';
import { EditorComponent } from 'ngx-quire';
import { CollabDirective } from 'ngx-quire/collab';
import { AutosaveDirective } from 'ngx-quire/workflow';
import { Field } from './hosts';

@Component({
  selector: 'test-collab',
  imports: [AutosaveDirective, CollabDirective, EditorComponent, ReactiveFormsModule],
  template: `
    <quire-editor
      aria-label="Body"
      [formControl]="field.control"
      [height]="field.inputs().height"
      [quireAutosave]="field.inputs().document"
      [quireCollab]="field.inputs().collab"
      (ready)="field.editor = $event"
      (peerConnected)="field.events.push(['connected', $event])"
      (peerDisconnected)="field.events.push(['disconnected', $event])"
      (collabFailed)="field.events.push(['failed', $event.reason])"
      (snapshot)="field.events.push(['snapshot', $event])"
    />
    <button type="button">After</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CollabHost {
  protected readonly field = inject(Field);
  private readonly collab = viewChild(CollabDirective);

  constructor() {
    effect(() => (this.field.collab = this.collab()));
  }
}

@Component({
  selector: 'test-collab-models',
  imports: [CollabDirective, EditorComponent, FormField, FormsModule],
  template: `
    <quire-editor
      #model="ngModel"
      [ngModel]="field.values.at(-1)"
      [quireCollab]="field.inputs().collab"
      (ngModelChange)="field.values.push($event)"
    />
    <output>{{ field.values.at(-1) }} {{ model.dirty ? 'dirty' : 'pristine' }}</output>
    <quire-editor [formField]="body" [quireCollab]="field.inputs().collab" />
    <output>{{ body().value() }} {{ body().dirty() ? 'dirty' : 'pristine' }}</output>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CollabModelsHost {
  protected readonly field = inject(Field);
  protected readonly body = form(this.field.model as WritableSignal<string>);
}
