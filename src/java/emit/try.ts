import { libraryName } from '../model/project.js';
import { OBJECT } from '../model/types.js';
import { UNTYPED } from '../syntax/beanshell.js';
import type { Node } from '../syntax/node.js';
import { expression } from './expression.js';
import { classCode, typeText } from './references.js';
import type { Scope } from './scope.js';
import { body, declaredValue, statements } from './statements.js';
import { braces } from './value.js';

function withResources(resources: readonly Node[], block: Node, scope: Scope): string[] {
  const [resource, ...rest] = resources;
  if (!resource) return statements(block, scope.inner());
  const isDeclared = resource.find('name') !== undefined;
  const [type, initial] = isDeclared
    ? declaredValue(resource, resource, scope)
    : [OBJECT, expression(resource.children[0], scope)];
  const name = isDeclared ? scope.declare(resource.get('name').text, type) : scope.out.freshName('resource');
  return [
    `const ${name}: ${typeText(type, scope.out)} = ${initial!.code};`,
    `try ${braces(withResources(rest, block, scope))} finally ${braces([`if (${name} != null) ${scope.out.library('invoke')}(${name}, 'close');`])}`,
  ];
}

/** The test for one of a clause's classes. Undefined if nothing in a browser throws it. */
function testFor(written: Node, caught: string, scope: Scope): string | undefined {
  if (written.text === UNTYPED) return 'true';
  const { statics, type } = scope.types.classOf(written);
  const code = classCode(statics, scope.out);
  if (code) return `${caught} instanceof ${code}`;
  return type.missing
    ? undefined
    : `${scope.out.library('isNamed')}(${caught}, '${written.text.replace(/.*\./, '')}')`;
}

function handlers(clauses: readonly Node[], around: Scope): string {
  const { out } = around;
  const caught = out.freshName('error');
  const branches = clauses.flatMap((clause) => {
    const scope = around.inner();
    const parameter = clause.child('catch_formal_parameter')!;
    const classes = parameter.child('catch_type')!.children;
    const tests = classes.flatMap((written) => testFor(written, caught, scope) ?? []);
    if (tests.length === 0) return [];
    const declared = classes.length === 1 ? scope.types.typeOf(classes[0]) : OBJECT;
    const type = declared.info?.origin === 'java' ? declared : libraryName('java.lang.Throwable')!.type;
    const name = scope.declare(
      parameter.get('name').text,
      declared.info?.origin === 'runtime' ? OBJECT : type,
    );
    const binding = `let ${name}: ${out.library('Dynamic')} = ${caught};`;
    const isUsed = [...clause.get('body').descendants()].some(
      (node) => node.text === parameter.get('name').text,
    );
    return `if (${tests.join(' || ')}) ${braces([...(isUsed ? [binding] : []), ...statements(clause.get('body'), scope)])}`;
  });
  return ` catch (${caught}) ${braces([[...branches, `throw ${caught};`].join(' else ')])}`;
}

export function tryStatement(node: Node, scope: Scope): string {
  const guarded = braces(
    withResources(node.find('resources')?.children ?? [], node.get('body'), scope.inner()),
  );
  const clauses = node.ofType('catch_clause');
  const last = node.child('finally_clause');
  if (clauses.length === 0 && !last) return guarded;
  return `try ${guarded}${clauses.length > 0 ? handlers(clauses, scope) : ''}${last ? ` finally ${body(last.children[0], scope)}` : ''}`;
}
