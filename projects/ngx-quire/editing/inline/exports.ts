export {
  changeInlines as ɵchangeInlines,
  marksOfItem as ɵmarksOfItem,
  wrapLeaves as ɵwrapLeaves,
} from './wrap';
