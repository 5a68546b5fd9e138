// The part of the toolbar that is loaded on first use.
export { MenuStack } from './menu-stack';
export { Tooltip } from './tooltip';
