// Takes types apart, for a comparison across two compilations.
import ts from 'typescript';
import { isPublicName } from './declarations.mjs';

const { ModifierFlags, ObjectFlags, SymbolFlags, TypeFlags } = ts;

const modifiersOf = ({ valueDeclaration, declarations }) => {
  const node = valueDeclaration ?? declarations?.[0];
  return node ? ts.getCombinedModifierFlags(node) : 0;
};

export const isClass = ({ symbol }) => !!(symbol?.flags & SymbolFlags.Class);
export const isAbstractClass = (type) =>
  isClass(type) && !!(modifiersOf(type.symbol) & ModifierFlags.Abstract);
export const isObject = ({ flags }) => !!(flags & (TypeFlags.Object | TypeFlags.Intersection));
export const isNullish = ({ flags }) => !!(flags & (TypeFlags.Null | TypeFlags.Undefined));
export const isLiteral = ({ flags }) => !!(flags & TypeFlags.Literal);
/** A type that says too little to compare. */
export const isOpen = ({ flags }) =>
  !!(flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Instantiable | TypeFlags.Void));

export const variantsOf = (type) => (type.isUnion() ? type.types : [type]);

/** The package's own name for the type, if it has one. */
export function nameOf(side, { aliasSymbol, symbol }) {
  const named = SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias;
  return [aliasSymbol, symbol].find((each) => side.owns(each) && each.flags & named)?.name;
}

/** An array, or another package's class or interface, such as `Promise<T>`. Only its arguments can be ours. */
export function foreignOf(side, type) {
  const { checker } = side;
  const isNamed = type.symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface);
  const isList = checker.isArrayType(type) || checker.isTupleType(type);
  if (isList) return { name: 'Array', contents: checker.getTypeArguments(type) };
  // Angular's `Signal<T>` is an alias, and so has no members of ours to be found by.
  if (type.aliasSymbol?.name === 'Signal')
    return { name: 'Signal', contents: type.aliasTypeArguments };
  if (!isNamed || side.owns(type.symbol)) return undefined;
  const isGeneric = type.objectFlags & ObjectFlags.Reference;
  const contents = isGeneric ? checker.getTypeArguments(type) : [];
  return { name: type.symbol.name, contents: contents.slice(0, type.target?.typeParameters?.length ?? 0) };
}

/** The members that apps can reach. Only an abstract class is meant for subclasses, and so has protected ones. */
export function membersOf(side, type) {
  const members = new Map();
  for (const symbol of side.checker.getPropertiesOfType(type)) {
    const modifiers = modifiersOf(symbol);
    const isProtected = !!(modifiers & ModifierFlags.Protected);
    const isAbstract = !!(modifiers & ModifierFlags.Abstract);
    const isHidden =
      modifiers & ModifierFlags.Private ||
      symbol.flags & SymbolFlags.Prototype ||
      symbol.name.startsWith('#') ||
      (isProtected && !isAbstractClass(type)) ||
      (symbol.declarations?.length && !side.owns(symbol));
    if (isHidden) continue;
    const isOptional = !!(symbol.flags & SymbolFlags.Optional);
    members.set(symbol.name, {
      type: side.checker.getTypeOfSymbol(symbol),
      isPublic: isPublicName(symbol.name),
      isProtected,
      isReadonly: !!(modifiers & ModifierFlags.Readonly),
      isRequired: isClass(type) ? isAbstract && !isOptional : !isOptional,
    });
  }
  return members;
}

export const parametersOf = ({ checker }, signature) =>
  signature.parameters.map((symbol) => ({
    name: symbol.name,
    type: checker.getTypeOfSymbol(symbol),
    isRequired:
      !symbol.valueDeclaration?.dotDotDotToken && !symbol.valueDeclaration?.questionToken,
  }));

/** The values of the first member that is made of literals, as `type 'reply'`: they tell a union's variants apart. */
export function tagsOf(side, type) {
  if (!isObject(type) || foreignOf(side, type)) return [];
  const tags = [...membersOf(side, type)].map(([name, member]) =>
    variantsOf(member.type).every((each) => each.isStringLiteral())
      ? variantsOf(member.type).map(({ value }) => `${name} '${value}'`)
      : [],
  );
  return tags.find((each) => each.length > 0) ?? [];
}
