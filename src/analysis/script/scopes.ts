// Which declaration each name of a script refers to.
import { createRequire } from 'node:module';
import type * as library from '@typescript-eslint/scope-manager';
import { visitorKeys } from 'oxc-parser';
import type { AstNode, ParsedScript } from '../../project/script-modules.js';

export type { Reference, Variable } from '@typescript-eslint/scope-manager';

export interface Scopes {
  /** The variables that the script declares at its top level. */
  readonly declared: readonly library.Variable[];
  /** The uses of names that it does not declare. Those that it imports count too. */
  readonly free: readonly library.Reference[];
  variableOf(identifier: AstNode): library.Variable | undefined;
}

const analysed = new WeakMap<AstNode, Scopes>();

function analyse({ program }: ParsedScript): Scopes {
  // Pages without TypeScript or JavaScript do not wait for the library to load.
  const { analyze } = createRequire(import.meta.url)('@typescript-eslint/scope-manager') as typeof library;
  const options: library.AnalyzeOptions = { sourceType: 'module', lib: [], childVisitorKeys: visitorKeys };
  const { scopes } = analyze(program as unknown as Parameters<typeof analyze>[0], options);
  const references = scopes.flatMap((scope) => scope.references);
  const byIdentifier = new Map<unknown, library.Variable | null>(
    references.map(({ identifier, resolved }) => [identifier, resolved]),
  );
  const isImported = (variable: library.Variable): boolean => variable.defs[0]?.type === 'ImportBinding';
  const free = references.filter(({ resolved }) => !resolved || isImported(resolved));
  return {
    declared: scopes.find(({ type }) => type === 'module')!.variables.filter((each) => !isImported(each)),
    free: [...new Map(free.map((reference) => [reference.identifier, reference])).values()],
    variableOf: (identifier) => byIdentifier.get(identifier) ?? undefined,
  };
}

export function scopesOf(script: ParsedScript): Scopes {
  if (!analysed.has(script.program)) analysed.set(script.program, analyse(script));
  return analysed.get(script.program)!;
}

/** A node of the library's tree, which is oxc's. */
export function asNode(node: unknown): AstNode {
  return node as AstNode;
}
