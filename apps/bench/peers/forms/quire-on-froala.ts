import { provideFroala } from 'ngx-quire/froala';
import { start } from './form';
import { QuireForm } from './quire-form';

start(QuireForm, provideFroala());
