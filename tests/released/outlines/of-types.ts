// Outlines of TypeScript's types. They go by structure, so a name that is not exported may change freely.
import ts from 'typescript';
import { once } from '../../../src/lib/engine/memo.js';
import { note, type Outline } from './outline.js';

const program = once(() =>
  ts.createProgram(['src/lib/index.ts', 'tests/released/outlines/stored-types.ts'], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: []
  })
);
const checker = () => program().getTypeChecker();

export interface Export {
  readonly name: string;
  /** Undefined unless it is a function, a class or a constant. */
  readonly value: ts.Type | undefined;
  readonly type: ts.Type | undefined;
}

export function exportsOf(file: string): Export[] {
  const module = checker().getSymbolAtLocation(program().getSourceFile(file));
  return checker()
    .getExportsOfModule(module)
    .map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker().getAliasedSymbol(exported) : exported;
      return {
        name: exported.name,
        value: symbol.flags & ts.SymbolFlags.Value ? checker().getTypeOfSymbol(symbol) : undefined,
        type: symbol.flags & ts.SymbolFlags.Type ? checker().getDeclaredTypeOfSymbol(symbol) : undefined
      };
    });
}

const isBuiltIn = ({ declarations = [] }: ts.Symbol) =>
  declarations.some((each) => program().isSourceFileDefaultLibrary(each.getSourceFile()));

/** A type in `named` stands as its name, except at the top. */
export function noteType(outline: Outline, path: string, top: ts.Type, named: Map<ts.Type, string>): void {
  const types = checker();

  function noteFields(path: string, type: ts.Type, outer: ts.Type[]) {
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    note(outline, path, signatures.length > 0 ? 'function' : 'object');
    for (const signature of signatures) {
      signature.parameters.forEach((parameter, index) => {
        const isOptional = types.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration);
        visit(`${path}(${index + 1})${isOptional ? '?' : ''}`, types.getTypeOfSymbol(parameter), outer);
      });
      visit(`${path}()`, signature.getReturnType(), outer);
    }
    for (const field of signatures.length > 0
      ? []
      : type.getProperties().filter((each) => !isBuiltIn(each))) {
      const isOptional = field.flags & ts.SymbolFlags.Optional;
      visit(`${path}.${field.name}${isOptional ? '?' : ''}`, types.getTypeOfSymbol(field), outer);
    }
    for (const { type: value } of types.getIndexInfosOfType(type)) visit(`${path}.*`, value, outer);
  }

  function visit(path: string, type: ts.Type, outer: ts.Type[]) {
    const inner = [...outer, type];
    if (type.isUnion()) {
      for (const member of type.types)
        if (!(member.flags & ts.TypeFlags.Undefined && path.endsWith('?'))) visit(path, member, inner);
    } else if (type.flags & ts.TypeFlags.BooleanLiteral) note(outline, path, 'boolean');
    else if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
      note(outline, path, types.typeToString(type));
    else if (outer.length > 0 && named.has(type)) note(outline, path, named.get(type));
    else if (outer.includes(type)) note(outline, path, 'recursive');
    else if (types.isArrayType(type) || types.isTupleType(type)) {
      note(outline, path, 'array');
      visit(`${path}[]`, type.getNumberIndexType(), inner);
    } else if (type.symbol?.flags & ts.SymbolFlags.Interface && isBuiltIn(type.symbol)) {
      note(outline, path, type.symbol.name);
      // A typed array's argument is only its kind of buffer.
      const held = type.symbol.name.endsWith('Array') ? [] : (type as ts.TypeReference).typeArguments;
      held?.forEach((each, index) => visit(`${path}<${index + 1}>`, each, inner));
    } else noteFields(path, type, inner);
  }

  visit(path, top, []);
}
