import type { Node, SourceFile } from 'ts-morph';
import { cached } from '../util/collections.js';
import { morph } from './ts-morph.js';

export interface Binding {
  module: string;
  /** The exported name, or `default` for the module as a whole. */
  imported: string;
  local: string;
  statement: Node;
}

const REQUIRE = /^require\(\s*(['"])([^'"]+)\1\s*\)(?:\.(\w+))?$/;

const bindings = new WeakMap<SourceFile, Binding[]>();

/** The values that a file takes from other modules, by `import` or a top-level `require`. */
export const importBindings = (source: SourceFile): readonly Binding[] => cached(bindings, source, readBindings);

function readBindings(source: SourceFile): Binding[] {
  const { Node, ts } = morph();
  const imported = source
    .getImportDeclarations()
    .filter((statement) => !statement.isTypeOnly() && ts.isStringLiteral(statement.compilerNode.moduleSpecifier))
    .flatMap((statement) => {
      const module = statement.getModuleSpecifierValue();
      const whole = [statement.getDefaultImport(), statement.getNamespaceImport()].flatMap((name) =>
        name ? { module, imported: 'default', local: name.getText(), statement } : [],
      );
      const named = statement.getNamedImports().filter((name) => !name.isTypeOnly());
      return [
        ...whole,
        ...named.map((name) => ({
          module,
          imported: name.getName(),
          local: name.getAliasNode()?.getText() ?? name.getName(),
          statement,
        })),
      ];
    });
  const required = source.getVariableStatements().flatMap((statement) =>
    statement.getDeclarations().flatMap((declaration) => {
      const [, , module, member] = REQUIRE.exec(declaration.getInitializer()?.getText() ?? '') ?? [];
      const name = declaration.getNameNode();
      if (module === undefined) return [];
      if (!Node.isObjectBindingPattern(name))
        return [{ module, imported: member ?? 'default', local: name.getText(), statement }];
      return name.getElements().map((element) => ({
        module,
        imported: element.getPropertyNameNode()?.getText() ?? element.getName(),
        local: element.getName(),
        statement,
      }));
    }),
  );
  return [...imported, ...required];
}

/** Whether a name is declared as a value where `place` stands. */
export function isDeclaredAt(place: Node, name: string): boolean {
  const { SymbolFlags, Node } = morph();
  const symbol = place
    .getProject()
    .getTypeChecker()
    .resolveName(name, place, SymbolFlags.Value | SymbolFlags.Alias, false);
  const isTypeOnly = (declaration: Node): boolean =>
    [declaration, ...declaration.getAncestors()].some(
      (above) => (Node.isImportDeclaration(above) || Node.isImportSpecifier(above)) && above.isTypeOnly(),
    );
  return symbol !== undefined && !symbol.getDeclarations().some(isTypeOnly);
}
