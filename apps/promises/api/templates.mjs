import ts from 'typescript';
import { Outline } from './outline.mjs';

/** A type that is made of literals, as the value that it describes. */
function valueOf(node) {
  if (ts.isTupleTypeNode(node)) return node.elements.map(valueOf);
  if (ts.isTypeLiteralNode(node))
    return Object.fromEntries(node.members.map(({ name, type }) => [name.text, valueOf(type)]));
  if (ts.isTypeQueryNode(node)) return (node.exprName.right ?? node.exprName).text;
  if (!ts.isLiteralTypeNode(node)) return undefined;
  return node.literal.text ?? node.literal.kind === ts.SyntaxKind.TrueKeyword;
}

/** What templates can name, from the metadata that Angular writes into the declarations. */
export function outlineOfTemplates({ exports }) {
  const outline = new Outline();
  for (const [owner, { symbol }] of exports) {
    const metadata = (name) =>
      symbol.exports?.get(name)?.valueDeclaration.type.typeArguments.map(valueOf);
    const add = (kind, name, flags) => outline.add([`${owner}:`, `${kind} ${name}`], flags);
    const directive = metadata('ɵcmp') ?? metadata('ɵdir');
    const [pipe, module] = [metadata('ɵpipe'), metadata('ɵmod')];
    if (pipe) add('pipe', pipe[1]);
    for (const name of module?.[3] ?? []) add('export', name);
    if (!directive) continue;

    const [, selectors = '', names = [], inputs, outputs, , slots = []] = directive;
    outline.add([`${owner}:`]);
    for (const selector of selectors.split(',')) add('selector', selector.trim());
    for (const name of names) add('exportAs', name);
    for (const { alias, required } of Object.values(inputs))
      add('input', alias, { isRequired: required });
    for (const alias of Object.values(outputs)) add('output', alias);
    for (const slot of slots) add('slot', slot);
  }
  return outline;
}
