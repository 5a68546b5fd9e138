import { NgModule } from '@angular/core';
import { EditorViewComponent } from './content/editor-view.component';
import { EditorService } from './editor.service';
import { EditorComponent } from './field/editor.component';

@NgModule({
  imports: [EditorComponent, EditorViewComponent],
  exports: [EditorComponent, EditorViewComponent],
  // A lazy module gets a service of its own, which sees that module's extensions.
  providers: [EditorService],
})
export class EditorModule {}
