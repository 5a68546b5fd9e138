import { provideQuireEngine } from 'ngx-quire/engine';
import { start } from './form';
import { QuireForm } from './quire-form';

start(QuireForm, provideQuireEngine());
