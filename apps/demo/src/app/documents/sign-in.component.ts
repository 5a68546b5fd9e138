import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ServerAccount } from 'ngx-quire/remote';
import samples from '../../../samples/accounts.json';
import { Attempt } from './attempt';

@Component({
  selector: 'demo-sign-in',
  imports: [FormsModule],
  template: `
    <div class="sign-in">
      <div class="intro">
        <h1>{{ isNew() ? 'Create an account' : 'Sign in' }}</h1>
        <p>A small document app, on quire-server.</p>
      </div>
      @if (wasSignedOut()) {
        <p class="error" role="alert">
          You have been signed out. Text that was not saved is kept in this browser for your return.
        </p>
      }
      <form class="card" ngNativeValidate #form="ngForm" (ngSubmit)="submit(form.value)">
        @if (isNew()) {
          <label class="field label"
            >Name <input name="name" ngModel required maxlength="100" autocomplete="name"
          /></label>
        }
        <label class="field label"
          >Email <input name="email" ngModel required type="email" autocomplete="username"
        /></label>
        <label class="field label">
          Password
          <input
            name="password"
            ngModel
            required
            type="password"
            [attr.minlength]="isNew() ? 10 : null"
            [autocomplete]="isNew() ? 'new-password' : 'current-password'"
          />
        </label>
        @if (attempt.problem(); as problem) {
          <p class="error" role="alert">{{ problem }}</p>
        }
        <div class="row">
          <button type="submit" class="primary">{{ isNew() ? 'Register' : 'Sign in' }}</button>
          <button type="button" class="link" (click)="isNew.set(!isNew())">
            {{ isNew() ? 'I have an account' : 'Create an account' }}
          </button>
        </div>
      </form>
      <div class="card">
        <h2 class="caption">Sample accounts</h2>
        <div class="row">
          @for (sample of samples; track sample.email) {
            <button type="button" (click)="signInAs(sample)">Be {{ sample.name }}</button>
          }
        </div>
      </div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignInComponent {
  /** By another tab, or by the end of the session. */
  readonly wasSignedOut = input(false);

  private readonly account = inject(ServerAccount);
  protected readonly attempt = new Attempt();
  protected readonly isNew = signal(false);
  protected readonly samples = samples;

  protected submit(details: { name: string; email: string; password: string }): void {
    void this.attempt.run(() =>
      this.isNew() ? this.account.register(details) : this.account.signIn(details),
    );
  }

  protected signInAs(sample: { email: string; password: string }): void {
    void this.attempt.run(() => this.account.signIn(sample));
  }
}
