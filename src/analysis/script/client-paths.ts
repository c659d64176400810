import { nameOf, walk, type AstNode, type ParsedScript } from '../../project/script-modules.js';

/** A name with the properties that follow it, such as `zul.wgt.Label.prototype`. */
export interface DottedPath {
  readonly root: AstNode;
  readonly names: readonly string[];
  /** `CallExpression` or `NewExpression`, if the whole path is called. */
  readonly call: string | undefined;
}

/** The longest path that starts at each identifier of a script. Those that start at `window` go without it. */
export function dottedPathsIn({ program }: ParsedScript): DottedPath[] {
  const paths: DottedPath[] = [];
  walk(program, (root, around) => {
    const parent = around.at(-1);
    const isKey = parent && !parent.computed && (parent.property === root || parent.key === root);
    if (root.type !== 'Identifier' || (isKey && parent.value !== root)) return;
    const names = [nameOf(root)!];
    let whole = root;
    let depth = around.length - 1;
    for (
      ;
      around[depth].type === 'MemberExpression' && around[depth].object === whole && !around[depth].computed;
      depth--
    ) {
      whole = around[depth];
      names.push(nameOf(whole.property)!);
    }
    const call = around[depth].callee === whole ? around[depth].type : undefined;
    paths.push({ root, names: names[0] === 'window' && names.length > 1 ? names.slice(1) : names, call });
  });
  return paths;
}
