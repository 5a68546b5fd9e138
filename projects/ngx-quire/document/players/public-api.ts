// The addresses of videos, for `essentials` and `convert`. It stands apart so that a plain field does not load it.
export {
  YOUTUBE as ɵYOUTUBE,
  knownPlayers as ɵknownPlayers,
  parseAddress as ɵparseAddress,
} from './addresses';
