import { ancestry, commonAncestor, findMethods } from '../model/lookup.js';
import { libraryName } from '../model/project.js';
import { DYNAMIC, type JavaType, VOID } from '../model/types.js';
import { UNTYPED } from '../syntax/beanshell.js';
import type { Node } from '../syntax/node.js';
import { expression } from './expression.js';
import { classCode, typeText } from './references.js';
import type { Scope } from './scope.js';
import { body, declaredValue, statements } from './statements.js';
import { braces } from './value.js';
import { calleesOf, waited } from './waiting.js';

function withResources(resources: readonly Node[], block: Node, scope: Scope): string[] {
  const [resource, ...rest] = resources;
  if (!resource) return statements(block, scope.inner());
  const isDeclared = resource.find('name') !== undefined;
  const [type, initial] = isDeclared
    ? declaredValue(resource, resource, scope)
    : [DYNAMIC, expression(resource.children[0], scope)];
  const name = isDeclared ? scope.declare(resource.get('name').text, type) : scope.out.freshName('resource');
  const { out } = scope;
  const [failure, error] = [out.freshName('failure'), out.freshName('error')];
  const callees = findMethods(type, 'close').flatMap(({ member }) => calleesOf(member, initial!));
  const closing = `if (${name} != null) ${waited(out.call('invoke', VOID, name, "'close'"), callees, resource, scope).code};`;
  return [
    `const ${name}: ${typeText(type, out)} = ${initial!.code};`,
    `let ${failure}: unknown;`,
    `try ${braces(withResources(rest, block, scope))} catch (${error}) ${braces([`throw (${failure} = ${error});`])} ` +
      `finally ${braces([`try ${braces([closing])} catch (${error}) ${braces([`${out.library('suppress')}(${failure}, ${error});`])}`])}`,
  ];
}

/** The test for one of a clause's classes. One that the browser lacks may still come from a back end. */
function testFor(written: Node, caught: string, scope: Scope): string {
  if (written.text === UNTYPED) return 'true';
  const code = classCode(scope.types.classOf(written).statics, scope.out);
  return code
    ? `${caught} instanceof ${code}`
    : `${scope.out.library('isNamed')}(${caught}, '${written.text.replace(/.*\./, '')}')`;
}

function caughtType(classes: readonly Node[], scope: Scope): JavaType {
  const types = classes.map((written) => scope.types.typeOf(written));
  if (types.some((type) => type.missing || type.info?.origin === 'runtime')) return DYNAMIC;
  const common = types.reduce(commonAncestor);
  const isOurs = ancestry(common).some(({ info }) => info.name === 'Throwable');
  return isOurs || common.info?.origin === 'java' ? common : libraryName('java.lang.Throwable')!.type;
}

function handlers(clauses: readonly Node[], around: Scope): string {
  const { out } = around;
  const caught = out.freshName('error');
  const branches = clauses.map((clause) => {
    const scope = around.inner();
    const parameter = clause.child('catch_formal_parameter')!;
    const classes = parameter.child('catch_type')!.children;
    const tests = classes.map((written) => testFor(written, caught, scope));
    const name = scope.declare(parameter.get('name').text, caughtType(classes, scope));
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
