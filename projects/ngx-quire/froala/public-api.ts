export { FroalaWrapper, provideFroala } from './froala-wrapper';
export type { FroalaButton, FroalaConfig, FroalaPlugin } from './froala-config';
