import eslint from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const LIBRARY = 'projects/ngx-quire';
const TESTS = [
  '**/*.spec.ts',
  '**/*.spec-helper.ts',
  'apps/e2e/support/**',
  'apps/promises/support/**',
  'projects/quire-server/tests/**',
];

const FROALA = '^froala-editor';
const TINYMCE = '^(tinymce|@tinymce/)';
const ENGINES = [FROALA, TINYMCE, '^ngx-quire/(froala|tinymce)'];
const OTHER_FOLDERS =
  '^(\\.\\./)+(src|document|editing|froala|tinymce|authoring|workflow|files|remote|collab|review|word|cloud)/';

/** Imports run one way: features → core → document, and engines → core. */
function forbid(files, patterns) {
  const message = 'Imports run one way: features and engines → core → document.';
  const regex = [...patterns, OTHER_FOLDERS].join('|');
  const selector = `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`;
  return {
    files: [`${LIBRARY}/${files}/**/*.ts`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': ['error', { selector, message }],
    },
  };
}

export default defineConfig(
  { ignores: ['**/dist', '.angular', '.data', '.node', 'test-results'] },
  {
    files: ['**/*.mjs'],
    extends: [eslint.configs.recommended],
    // These run in Node, and hand functions to a browser.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['**/*.ts'],
    extends: [
      eslint.configs.recommended,
      typescript.configs.recommended,
      typescript.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
    rules: {
      '@angular-eslint/no-input-rename': [
        'error',
        { allowedNames: ['aria-label', 'aria-labelledby', 'aria-describedby'] },
      ],
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
    },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  forbid('*', ENGINES),
  forbid('document', [...ENGINES, '^@angular/', '^ngx-quire(?!/document/text$)', '^rxjs']),
  forbid('document/model', [...ENGINES, '^@angular/', '^ngx-quire(?!/document$)', '^rxjs']),
  forbid('document/changes', [
    ...ENGINES,
    '^@angular/',
    '^ngx-quire(?!/document(/model)?$)',
    '^rxjs',
  ]),
  forbid('editing', [...ENGINES, '^@angular/', '^ngx-quire(?!/document$)', '^rxjs']),
  forbid('src', [...ENGINES, '^ngx-quire(?!/(document|editing))']),
  forbid('froala', [TINYMCE, '^ngx-quire/(?!document$)']),
  forbid('tinymce', [FROALA, '^ngx-quire/(?!document$)']),
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
