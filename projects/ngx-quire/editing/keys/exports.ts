export {
  blockAround as ɵblockAround,
  insertBlocks as ɵinsertBlocks,
  isBetweenCells as ɵisBetweenCells,
} from './insert';
