import { visitorKeys } from 'oxc-parser';

/** A node of oxc's tree, as far as walking it needs. */
export interface AstNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

/** A use of a name that the script does not declare. */
export interface FreeName {
  readonly node: AstNode & { readonly name: string };
  readonly parent: AstNode;
  readonly isType: boolean;
}

const FUNCTIONS =
  /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|TSDeclareFunction|TSEmptyBodyFunctionExpression)$/;
const BLOCKS =
  /^(?:Program|BlockStatement|StaticBlock|SwitchStatement|For(?:In|Of)?Statement|CatchClause|Class(?:Declaration|Expression))$/;
const EXPRESSIONS_WITH_TYPES =
  /^TS(?:As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$|^TSParameterProperty$|^TSEnum/;

export function childrenOf(node: AstNode): [field: string, child: AstNode][] {
  return (visitorKeys[node.type] ?? []).flatMap((field) =>
    [node[field]].flat().flatMap((child): [string, AstNode][] => (child ? [[field, child as AstNode]] : [])),
  );
}

function boundBy(pattern: unknown): string[] {
  const node = pattern as AstNode | null;
  if (!node) return [];
  if (node.type === 'Identifier') return [node.name as string];
  const parts =
    node.elements ?? node.properties ?? node.left ?? node.argument ?? node.parameter ?? node.value;
  return [parts].flat().flatMap(boundBy);
}

/** The names that a statement declares. */
export function declaredBy(node: AstNode): string[] {
  if (node.type === 'VariableDeclaration')
    return (node.declarations as AstNode[]).flatMap((each) => boundBy(each.id));
  if (node.type === 'ExportNamedDeclaration' && node.declaration)
    return declaredBy(node.declaration as AstNode);
  return node.type.endsWith('Declaration') ? boundBy(node.id) : [];
}

/** The `var`s anywhere in a function's body. */
export function hoistedIn(node: AstNode): string[] {
  return childrenOf(node).flatMap(([, child]) => {
    if (FUNCTIONS.test(child.type)) return [];
    return child.kind === 'var' ? declaredBy(child) : hoistedIn(child);
  });
}

function namesIn(node: AstNode): string[] {
  const own = [
    ...boundBy(node.id),
    ...boundBy(node.param),
    ...((node.params ?? []) as AstNode[]).flatMap(boundBy),
  ];
  if (FUNCTIONS.test(node.type)) return [...own, 'arguments', ...hoistedIn(node)];
  const statements = childrenOf(node).flatMap(([, child]) =>
    child.type === 'SwitchCase' ? (child.consequent as AstNode[]) : child,
  );
  return [...own, ...statements.flatMap(declaredBy), ...(node.type === 'Program' ? hoistedIn(node) : [])];
}

function isUse(parent: AstNode, field: string): boolean {
  if (
    field === 'label' ||
    parent.type === 'MetaProperty' ||
    (parent.type === 'TSEnumMember' && field === 'id')
  )
    return false;
  return !['property', 'key'].includes(field) || parent.computed === true;
}

export function freeNames(program: AstNode): FreeName[] {
  const found: FreeName[] = [];
  const visit = (node: AstNode, scopes: readonly string[][], isType: boolean): void => {
    if (node.type === 'ImportDeclaration') return;
    const inner = FUNCTIONS.test(node.type) || BLOCKS.test(node.type) ? [...scopes, namesIn(node)] : scopes;
    for (const [field, child] of childrenOf(node)) {
      const isInType = isType || (child.type.startsWith('TS') && !EXPRESSIONS_WITH_TYPES.test(child.type));
      const isReference = isType
        ? ['typeName', 'exprName', 'left', 'expression'].includes(field)
        : isUse(node, field);
      if (
        child.type === 'Identifier' &&
        isReference &&
        !inner.some((names) => names.includes(child.name as string))
      ) {
        found.push({ node: child as FreeName['node'], parent: node, isType });
      }
      visit(child, inner, isInType);
    }
  };
  visit(program, [], false);
  return found;
}
