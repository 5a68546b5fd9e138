// Apart from `private`, which is in an app's first bundle. It is not for apps, and may change in any release.
export { lineIcon as ɵlineIcon } from './line-icon';
