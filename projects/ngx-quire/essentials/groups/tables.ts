import type { Provider } from '@angular/core';
import { provideColorPicker } from '../colors/color-picker';
import type { ColorPickerOptions } from '../colors/palette';
import { provideHorizontalRule } from '../horizontal-rule/horizontal-rule';
import { provideLineHeight } from '../line-height/line-height';
import type { LineHeightOptions } from '../line-height/line-height';
import { provideTables } from '../tables/tables';
import type { TableOptions } from '../tables/tables';

export interface TablesGroup {
  readonly tables?: TableOptions | false;
  readonly colorPicker?: ColorPickerOptions | false;
  readonly lineHeight?: LineHeightOptions | false;
  readonly horizontalRule?: false;
}

export const tablesGroup = (options: TablesGroup): Provider[] => [
  options.tables === false ? [] : provideTables(options.tables),
  options.colorPicker === false ? [] : provideColorPicker(options.colorPicker),
  options.lineHeight === false ? [] : provideLineHeight(options.lineHeight),
  options.horizontalRule === false ? [] : provideHorizontalRule(),
];
