// The lazily loaded half of the wrapper.
export { Surface } from './surface';
