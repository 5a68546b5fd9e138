export { ToolbarView as ɵToolbarView } from './bar/toolbar-view';
export { FieldPartDirective } from './field-part.directive';
export type { Fields } from './fields';
export { provideFloatingToolbar } from './floating/provide-floating-toolbar';
export { IconComponent } from './icon.component';
export { ToolbarComponent } from './toolbar.component';
