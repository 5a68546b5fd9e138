import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import { toEmailHtml, toMarkdown, toText } from 'ngx-quire/convert';
import type { ConvertWarning } from 'ngx-quire/convert';

interface Converted {
  readonly text: string;
  readonly warnings: readonly ConvertWarning[];
  /** The mail, with its attachments in place, as a mail program would show it. */
  readonly page?: string;
}

function plainMarkdown(html: string): Converted {
  const warnings: ConvertWarning[] = [];
  const text = toMarkdown(html, { unsupported: 'drop', onWarning: (each) => warnings.push(each) });
  return { text, warnings };
}

function email(value: string): Converted {
  const { html, attachments, warnings } = toEmailHtml(value, { baseUrl: location.origin });
  const page = attachments.reduce((result, { cid, contentType, content }) => {
    const bytes = Array.from(content, (byte) => String.fromCharCode(byte)).join('');
    return result.replaceAll(`"cid:${cid}"`, `"data:${contentType};base64,${btoa(bytes)}"`);
  }, html);
  return { text: html, warnings, page };
}

const CONVERTERS: Readonly<Record<string, (html: string) => Converted>> = {
  Markdown: (html) => ({ text: toMarkdown(html), warnings: [] }),
  'Markdown without HTML': plainMarkdown,
  'Plain text': (html) => ({ text: toText(html), warnings: [] }),
  'E-mail': email,
  HTML: (text) => ({ text, warnings: [] }),
};

/** Shows HTML in the format that the reader picks. */
@Component({
  selector: 'demo-converted',
  host: { class: 'card' },
  template: `
    <div class="row">
      <label class="label" for="output-format">Show as</label>
      <select id="output-format" #select (change)="format.set(select.value)">
        @for (name of formats; track name) {
          <option>{{ name }}</option>
        }
      </select>
    </div>
    @if (page(); as page) {
      <iframe title="The e-mail" sandbox [srcdoc]="page"></iframe>
    }
    <pre class="value" role="region" aria-label="Result" tabindex="0">{{ result().text }}</pre>
    @for (warning of result().warnings; track warning.message) {
      <p class="hint">{{ warning.message }}</p>
    }
  `,
  styles: `
    .value {
      max-height: 420px;
    }
    iframe {
      box-sizing: border-box;
      width: 100%;
      height: 340px;
      border: 1px solid var(--rule);
      border-radius: 8px;
      background: #fff;
      color-scheme: light;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConvertedComponent {
  readonly html = input.required<string>();

  private readonly sanitizer = inject(DomSanitizer);
  protected readonly formats = Object.keys(CONVERTERS);
  protected readonly format = signal(this.formats[0]);
  protected readonly result = computed(() => CONVERTERS[this.format()](this.html()));
  // Angular's sanitiser would take the inline styles out. The sandbox runs no script.
  protected readonly page = computed(() => {
    const { page } = this.result();
    return page && this.sanitizer.bypassSecurityTrustHtml(page);
  });
}
