import { ChangeDetectionStrategy, Component, Injector, inject, signal } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { EditorViewComponent } from 'ngx-quire';
import { PostDialogComponent } from './post-dialog.component';

@Component({
  selector: 'demo-posts',
  imports: [EditorViewComponent],
  template: `
    <div class="intro">
      <h1>Notice board</h1>
      <p>The editor as the control of a Material form field, in a dialog.</p>
    </div>
    <div class="stack narrow">
      <div class="row">
        <button type="button" class="primary" (click)="write()">New post</button>
      </div>
      @for (post of posts(); track $index) {
        <article class="card"><quire-view [html]="post" /></article>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PostsComponent {
  private readonly dialog = inject(MatDialog);
  private readonly injector = inject(Injector);

  protected readonly posts = signal([
    '<h3>Lost and found</h3><p>A <strong>green umbrella</strong> waits at the front desk.</p>',
  ]);

  protected write(): void {
    // The engine is provided on the route, which a dialog sees only through this injector.
    const options = { injector: this.injector, width: '640px', maxWidth: '96vw' };
    this.dialog
      .open<PostDialogComponent, void, string>(PostDialogComponent, options)
      .afterClosed()
      .subscribe((post) => post && this.posts.update((posts) => [post, ...posts]));
  }
}
