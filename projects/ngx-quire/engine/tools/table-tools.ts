// Fetched when the caret or the mouse first comes to a table.
export { ɵTableTools as TableTools } from 'ngx-quire/editing/resize';
