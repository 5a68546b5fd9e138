import { CSP_NONCE, provideZoneChangeDetection } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { RouteReuseStrategy, provideRouter } from '@angular/router';
import { engineProviders } from './engines';
import { DetachingStrategy } from './layouts';
import { ROOT_EXTENSIONS, ROUTES } from './levels';
import { TestPage } from './test-page';

async function start(): Promise<TestPage> {
  const query = new URLSearchParams(location.search);
  const withZone = query.has('zone');
  if (withZone) await import('./zone');
  const app = await createApplication({
    providers: [
      engineProviders(query.get('engine') ?? 'froala'),
      provideRouter(ROUTES),
      { provide: CSP_NONCE, useValue: document.querySelector('script')?.nonce || null },
      { provide: RouteReuseStrategy, useClass: DetachingStrategy },
      ROOT_EXTENSIONS,
      withZone ? provideZoneChangeDetection() : [],
    ],
  });
  return new TestPage(app);
}

Object.assign(window, { starting: start().then((app) => Object.assign(window, { app })) });
