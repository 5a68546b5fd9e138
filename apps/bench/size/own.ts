import { bootstrapApplication } from '@angular/platform-browser';
import { provideQuireEngine } from 'ngx-quire/engine';
import { QuireForm } from './quire-form';

void bootstrapApplication(QuireForm, { providers: [provideQuireEngine()] });
