import { bootstrapApplication } from '@angular/platform-browser';
import { provideFroala } from 'ngx-quire/froala';
import { QuireForm } from './quire-form';

void bootstrapApplication(QuireForm, { providers: [provideFroala()] });
