export { provideColorPicker } from '../colors/color-picker';
export type { ColorPickerOptions, PaletteColor } from '../colors/palette';
export { provideHorizontalRule } from '../horizontal-rule/horizontal-rule';
export { provideLineHeight } from '../line-height/line-height';
export type { LineHeightOptions } from '../line-height/line-height';
export { provideTables } from '../tables/tables';
export type { TableOptions } from '../tables/tables';
