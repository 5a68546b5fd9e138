export {
  formatBlocks as ɵformatBlocks,
  hasBlockFormat as ɵhasBlockFormat,
  isBlockFormat as ɵisBlockFormat,
} from './format-blocks';
export type { BlockFormat as ɵBlockFormat } from './format-blocks';
export { canIndentItem as ɵcanIndentItem, parseLength as ɵparseLength } from './indent';
