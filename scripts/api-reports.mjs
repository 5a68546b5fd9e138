// Checks each entry point's API against its report in api/. With --write, updates the reports.
// With --server it checks the server's, and rolls its declarations into one file.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const SERVER = 'projects/quire-server/dist';
const isServer = process.argv.includes('--server');
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = isServer
  ? [resolve(SERVER, 'types/quire-server/src/index.d.ts')]
  : Object.values(exports).flatMap(({ types }) => (types ? resolve(types) : []));

for (const entry of entries) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [entry],
          compilerOptions: { module: 'preserve', target: 'es2022', skipLibCheck: true, types: [] },
        },
      },
      dtsRollup: { enabled: isServer, untrimmedFilePath: resolve(SERVER, 'index.d.ts') },
      apiReport: {
        enabled: true,
        reportFileName: isServer ? 'quire-server' : basename(entry, '.d.ts'),
        reportFolder: resolve('api'),
        reportTempFolder: resolve('dist/api'),
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  const localBuild = process.argv.includes('--write');
  if (!Extractor.invoke(config, { localBuild, printApiReportDiff: true }).succeeded) {
    console.error('If the change is meant, run: npm run api -- --write');
    process.exitCode = 1;
  }
}
