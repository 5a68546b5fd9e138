import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from 'ngx-quire';
import { EditorHarness, provideFakeEngine } from 'ngx-quire/testing';
import { ReviewDirective, acceptAll, rejectAll } from './public-api';

@Component({
  imports: [EditorComponent, ReactiveFormsModule, ReviewDirective],
  template: `<quire-editor
    [formControl]="body"
    [quireReview]="{ user: { id: 'a', name: 'Ada' } }"
    [trackChanges]="true"
  />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Host {
  readonly body = new FormControl('<p>one</p>');
  readonly review = viewChild(ReviewDirective);
}

it("tracks under the fake engine, for an app's own tests", async () => {
  TestBed.configureTestingModule({ providers: [provideFakeEngine()] });
  const fixture = TestBed.createComponent(Host);
  const editor = await TestbedHarnessEnvironment.loader(fixture).getHarness(EditorHarness);
  await editor.type(' two');
  const { body, review } = fixture.componentInstance;
  expect([rejectAll(body.value), acceptAll(body.value)]).toEqual(['<p>one</p>', '<p>one two</p>']);
  review().changes.accept('all');
  expect(body.value).toBe('<p>one two</p>');
  await expect(review().comments.create({ text: 'a' })).rejects.toThrow('CommentStoreToken');
});
