import { CdkDrag, CdkDragHandle, CdkDropList, moveItemInArray } from '@angular/cdk/drag-drop';
import {
  ChangeDetectionStrategy,
  Component,
  Injector,
  ViewEncapsulation,
  inject,
  signal,
} from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatTabsModule } from '@angular/material/tabs';
import { BaseRouteReuseStrategy } from '@angular/router';
import type { ActivatedRouteSnapshot, DetachedRouteHandle } from '@angular/router';
import { EditorComponent } from 'ngx-quire';
import { Field, FormHost } from './hosts';

// The places in which editors are known to break.

@Component({
  selector: 'test-tabs',
  imports: [FormHost, MatTabsModule],
  template: `
    <mat-tab-group>
      <mat-tab label="Other">Nothing here</mat-tab>
      <mat-tab label="Editor"><test-form /></mat-tab>
    </mat-tab-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TabsHost {}

@Component({
  selector: 'test-list',
  imports: [CdkDrag, CdkDragHandle, CdkDropList, EditorComponent, ReactiveFormsModule],
  template: `
    <div cdkDropList (cdkDropListDropped)="move($event.previousIndex, $event.currentIndex)">
      @for (control of controls(); track control) {
        <div cdkDrag>
          <button type="button" cdkDragHandle>Drag</button>
          <quire-editor [formControl]="control" [toolbar]="['bold']" [height]="60" />
          <output>{{ control.value }}</output>
        </div>
      }
    </div>
    <button type="button" (click)="move(0, 2)">Rotate</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListHost {
  protected readonly controls = signal(['a', 'b', 'c'].map((text) => new FormControl(text)));

  protected move(from: number, to: number): void {
    const controls = [...this.controls()];
    moveItemInArray(controls, from, to);
    this.controls.set(controls);
  }
}

@Component({
  selector: 'test-dialog-content',
  imports: [FormHost, MatDialogModule],
  template: `
    <mat-dialog-content><test-form /></mat-dialog-content>
    <mat-dialog-actions><button type="button" mat-dialog-close>Done</button></mat-dialog-actions>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class DialogContent {}

@Component({
  selector: 'test-dialog',
  template: '<button type="button" (click)="open()">Open</button>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogHost {
  private readonly dialog = inject(MatDialog);
  private readonly injector = inject(Injector);

  protected open(): void {
    this.dialog.open(DialogContent, { injector: this.injector, width: '560px' });
  }
}

@Component({
  selector: 'test-shadow',
  imports: [FormHost],
  template: '<test-form />',
  encapsulation: ViewEncapsulation.ShadowDom,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ShadowHost {}

@Component({
  selector: 'test-labelled',
  imports: [EditorComponent, ReactiveFormsModule],
  template: `
    <label for="notes">Notes</label>
    <quire-editor
      id="notes"
      aria-describedby="help"
      [formControl]="field.control"
      [lazy]="field.inputs().lazy"
      (ready)="field.editor = $event"
    />
    <p id="help">Keep it short</p>
    <!-- eslint-disable-next-line @angular-eslint/template/label-has-associated-control -->
    <label><span>Around</span> <quire-editor /></label>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LabelledHost {
  protected readonly field = inject(Field);
}

/** Keeps the view of the route `kept` while another is shown. */
export class DetachingStrategy extends BaseRouteReuseStrategy {
  private handle: DetachedRouteHandle | null = null;

  override shouldDetach(route: ActivatedRouteSnapshot): boolean {
    return route.routeConfig?.path === 'kept';
  }

  override store(_route: ActivatedRouteSnapshot, handle: DetachedRouteHandle | null): void {
    this.handle = handle;
  }

  override shouldAttach(route: ActivatedRouteSnapshot): boolean {
    return this.shouldDetach(route) && this.handle !== null;
  }

  override retrieve(route: ActivatedRouteSnapshot): DetachedRouteHandle | null {
    return this.shouldDetach(route) ? this.handle : null;
  }
}
