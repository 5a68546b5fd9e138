import { bootstrapApplication } from '@angular/platform-browser';
import { provideTinyMce } from 'ngx-quire/tinymce';
import { QuireForm } from './quire-form';

void bootstrapApplication(QuireForm, { providers: [provideTinyMce({ licenseKey: 'gpl' })] });
