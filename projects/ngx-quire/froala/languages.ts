import FroalaEditor from 'froala-editor';

const LANGUAGES: Readonly<Record<string, (() => Promise<unknown>) | undefined>> = {
  // @ts-expect-error Froala has no type declarations for its languages.
  ar: () => import('froala-editor/js/languages/ar.js'),
  // @ts-expect-error As above.
  de: () => import('froala-editor/js/languages/de.js'),
  // @ts-expect-error As above.
  zh_cn: () => import('froala-editor/js/languages/zh_cn.js'),
};

/** Fetches Froala's own strings for a locale that Quire ships, and returns Froala's name for it. */
export async function loadLanguage(code: string): Promise<string | undefined> {
  const full = code.toLowerCase().replace('-', '_');
  const names = [full, full.split('_')[0]];
  await names.map((name) => LANGUAGES[name]).find(Boolean)?.();
  const { LANGUAGE = {} } = FroalaEditor as unknown as { LANGUAGE?: object };
  return names.find((name) => name in LANGUAGE);
}
