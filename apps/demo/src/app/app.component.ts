import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Router, RouterLink, RouterOutlet } from '@angular/router';
import { map } from 'rxjs';

@Component({
  selector: 'demo-root',
  imports: [RouterLink, RouterOutlet],
  templateUrl: './app.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AppComponent {
  private readonly router = inject(Router);
  private readonly url = toSignal(this.router.events.pipe(map(() => this.router.url)));

  protected readonly engine = computed(() => this.url()?.split('/')[1] || 'froala');
  protected readonly page = computed(() => this.url()?.split('/')[2] ?? 'letter');
  protected readonly engines = [
    { path: 'froala', label: 'Froala' },
    { path: 'tinymce', label: 'TinyMCE' },
  ];
  protected readonly pages = [{ path: 'letter', label: 'Form' }];
}
