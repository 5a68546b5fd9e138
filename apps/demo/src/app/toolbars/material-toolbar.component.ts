import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatMenuModule } from '@angular/material/menu';
import { MatToolbarModule } from '@angular/material/toolbar';
import type { EditorComponent, Toolbar } from 'ngx-quire';
import { FieldPartDirective, IconComponent } from 'ngx-quire/toolbar';

const BUTTONS: Toolbar = ['undo', '|', 'block', 'align', '|', 'bold', 'italic', 'link'];

@Component({
  selector: 'demo-material-toolbar',
  imports: [FieldPartDirective, IconComponent, MatButtonModule, MatMenuModule, MatToolbarModule],
  template: `
    <mat-toolbar role="group" aria-label="Formatting" [quireFieldPart]="field()">
      @for (group of groups(); track $index) {
        <div>
          @for (button of group; track button.name) {
            @if (button.items; as items) {
              <button
                matIconButton
                type="button"
                [attr.aria-label]="button.label"
                [disabled]="!button.enabled()"
                [matMenuTriggerFor]="menu"
                [matMenuTriggerRestoreFocus]="false"
                (menuClosed)="field().focus()"
              >
                <quire-icon [icon]="button.icon" />
              </button>
              <mat-menu #menu>
                <ng-template matMenuContent>
                  @for (item of items(); track item.name) {
                    <button
                      mat-menu-item
                      role="menuitemradio"
                      [attr.aria-checked]="item.active()"
                      [disabled]="!item.enabled()"
                      (click)="item.run()"
                    >
                      <quire-icon matMenuItemIcon [icon]="item.icon" />
                      {{ item.label }}
                    </button>
                  }
                </ng-template>
              </mat-menu>
            } @else {
              <button
                matIconButton
                type="button"
                [attr.aria-label]="button.label"
                [attr.aria-pressed]="button.active()"
                [attr.aria-keyshortcuts]="button.shortcut"
                [disabled]="!button.enabled()"
                (click)="button.run()"
              >
                <quire-icon [icon]="button.icon" />
              </button>
            }
          }
        </div>
      }
    </mat-toolbar>
  `,
  styles: `
    mat-toolbar {
      flex-wrap: wrap;
      gap: 0 12px;
      height: auto;
      min-height: 48px;
      padding: 4px;
      border-radius: 24px;
      background: var(--mat-sys-surface-container);
    }
    div {
      display: flex;
    }
    [mat-menu-item] quire-icon {
      margin-inline-end: 8px;
    }
    [aria-pressed='true'],
    [aria-checked='true'] {
      background: var(--mat-sys-secondary-container);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialToolbarComponent {
  readonly field = input.required<EditorComponent>();

  protected readonly groups = computed(() => this.field().editor()?.buttonGroups(BUTTONS));
}
