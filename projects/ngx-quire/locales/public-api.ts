export { ARABIC } from './arabic';
export { CHINESE } from './chinese';
export { GERMAN } from './german';
