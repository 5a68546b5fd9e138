export { validateHtml } from './validate-html';
