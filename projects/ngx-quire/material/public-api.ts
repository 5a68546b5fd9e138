export { MatEditorDirective } from './mat-editor.directive';
