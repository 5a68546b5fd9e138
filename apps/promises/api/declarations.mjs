import { dirname, join } from 'node:path';
import ts from 'typescript';
import { readJson } from './manifest.mjs';

export const isPublicName = (name) => !name.startsWith('ɵ');

/** The declarations of a built package, as an app's compiler sees them. */
export class Declarations {
  /** By the name that apps import, such as `Editor from ngx-quire`. */
  exports = new Map();

  constructor(folder) {
    const { name, exports } = readJson(join(folder, 'package.json'));
    const entries = Object.entries(exports).flatMap(([entry, { types }]) =>
      types ? [[name + entry.slice(1), join(folder, types)]] : [],
    );
    const files = entries.map(([, file]) => file);
    const program = ts.createProgram(files, {
      strict: true,
      module: ts.ModuleKind.Preserve,
      target: ts.ScriptTarget.ES2023,
      types: [],
      paths: Object.fromEntries(entries.map(([entry, file]) => [entry, [file]])),
    });
    this.checker = program.getTypeChecker();
    this.folders = files.map((file) => dirname(program.getSourceFile(file)?.fileName ?? file));
    for (const [entry, file] of entries) {
      const source = program.getSourceFile(file);
      if (!source) throw new Error(`${file} is missing. Build the package first.`);
      for (const symbol of this.checker.getExportsOfModule(this.checker.getSymbolAtLocation(source)))
        if (isPublicName(symbol.name)) this.#addExport(`${symbol.name} from ${entry}`, symbol);
    }
  }

  /** Whether the package declares it, and not Angular or the DOM. */
  owns(symbol) {
    return (symbol?.declarations ?? []).some((node) =>
      this.folders.includes(dirname(node.getSourceFile().fileName)),
    );
  }

  #addExport(name, exported) {
    const { checker } = this;
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const isTypeOnly = exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    const isValue = symbol.flags & ts.SymbolFlags.Value && !isTypeOnly;
    this.exports.set(name, {
      name: exported.name,
      symbol,
      value: isValue ? checker.getTypeOfSymbol(symbol) : undefined,
      type: symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : undefined,
    });
  }
}
