import type { Config } from 'jest';

export default {
  preset: 'jest-preset-angular',
  transform: {
    '^.+\\.(ts|js|mjs|html|svg)$': [
      'jest-preset-angular',
      {
        tsconfig: '<rootDir>/projects/ngx-quire/tsconfig.spec.json',
        stringifyContentPathRegex: '\\.(html|svg)$',
      },
    ],
  },
  // The converters' libraries are ES modules. docs/testing.md gives apps this line.
  transformIgnorePatterns: [
    'node_modules/(?!.*\\.mjs$|(css-|mdast-|micromark-|unist-|character-entities|decode-named|devlop|entities|longest-streak|markdown-table|parse5|zwitch))',
  ],
  // Jest would leave one of two cores idle.
  maxWorkers: '100%',
  testTimeout: 30_000,
  roots: ['<rootDir>/projects/ngx-quire'],
  setupFilesAfterEnv: ['<rootDir>/projects/ngx-quire/jest.setup.ts'],
  moduleNameMapper: {
    // The same release, as CommonJS.
    '^@highlightjs/cdn-assets/es/(.*)\\.min\\.js$': 'highlight.js/lib/$1',
    '^ngx-quire$': '<rootDir>/projects/ngx-quire/src/public-api.ts',
    '^ngx-quire/(.*)$': '<rootDir>/projects/ngx-quire/$1/public-api.ts',
  },
} satisfies Config;
