// The app's builder reads these from its own copy of Froala, so that we ship none of its code.
// A build gives their text. `ng serve` gives none, and adds them to the page itself.
// @ts-expect-error CSS has no type declarations.
import * as core from 'froala-editor/css/froala_editor.min.css' with { loader: 'text' };
// @ts-expect-error CSS has no type declarations.
import * as colors from 'froala-editor/css/plugins/colors.min.css' with { loader: 'text' };
// @ts-expect-error CSS has no type declarations.
import * as image from 'froala-editor/css/plugins/image.min.css' with { loader: 'text' };
// @ts-expect-error CSS has no type declarations.
import * as table from 'froala-editor/css/plugins/table.min.css' with { loader: 'text' };

const SHEETS: readonly { readonly default?: string }[] = [core, colors, image, table];

export function vendorStyles(): string {
  const served = document.querySelectorAll('style[data-vite-dev-id*="froala-editor"]');
  return (
    SHEETS.map((sheet) => sheet.default ?? '').join('') ||
    Array.from(served, ({ textContent }) => textContent).join('')
  );
}
