import type { Snippet } from '../../diagnostics/snippet.js';
import type { Expression as Syntax, ExpressionOf as SyntaxOf } from '../../el/expression.js';
import { ways } from '../../java/reach/ways.js';
import { declare, type Frame, type PageContext } from '../context.js';
import { checkLabelKey, checkSum } from '../slips.js';
import { asTest, asText, literal, type Expression, type Variable } from '../tree/expressions.js';
import { analyseCall, analyseFunction } from './calls.js';
import { analyseName, noteMember } from './names.js';
import { textsOf } from './texts.js';

/** Where an expression stands. */
export interface Site {
  readonly page: PageContext;
  readonly frame: Frame;
  /** The text that the expression's positions refer to. */
  readonly source: Snippet;
}

function analyseBinary(site: Site, node: SyntaxOf<'binary'>): Expression {
  const { operator } = node;
  checkSum(site, node);
  const [left, right] = [analyseExpression(site, node.left), analyseExpression(site, node.right)];
  if (operator === '+=') return { kind: 'concatenation', items: [asText(left), asText(right)] };
  return operator === '&&' || operator === '||'
    ? { kind: 'binary', operator, left: asTest(left), right: asTest(right) }
    : { kind: 'binary', operator, left, right };
}

function analyseMember(site: Site, node: SyntaxOf<'property' | 'index'>): Expression {
  const { page, source } = site;
  const target = analyseExpression(site, node.target);
  if (node.kind === 'index') {
    if (node.key.kind !== 'number')
      for (const parts of textsOf(node.key))
        if (parts.includes(null)) page.needs.reaches.add(ways.anyProperty);
        else noteMember(page, parts.join(''));
    return { kind: 'index', target, key: analyseExpression(site, node.key) };
  }
  const { name, nameStart } = node;
  noteMember(page, name);
  checkLabelKey(site, node);
  return {
    kind: 'property',
    target,
    name,
    location: source.at(nameStart),
    end: source.at(nameStart + name.length),
  };
}

/** The object and the key of a property or an element, if that is what an expression is. */
export function memberOf(path: Expression): { holder: Expression; key: Expression } | undefined {
  if (path.kind === 'index') return { holder: path.target, key: path.key };
  return path.kind === 'property' ? { holder: path.target, key: literal(path.name) } : undefined;
}

function withVariables(site: Site, names: readonly string[]): [Variable[], Site] {
  let { frame } = site;
  const variables = names.map((name) => {
    let variable: Variable;
    [variable, frame] = declare(frame, name, name);
    return variable;
  });
  return [variables, { ...site, frame }];
}

/** `a = 1; a * 2`: the names that are assigned are variables of the expression. */
function analyseSequence(site: Site, steps: readonly Syntax[]): Expression {
  const assignedBy = (step: Syntax): string[] =>
    step.kind === 'assignment' && step.target.kind === 'name' ? [step.target.name] : [];
  const [variables, inner] = withVariables(site, [...new Set(steps.flatMap(assignedBy))]);
  const items = steps.map((step): Expression => {
    const variable = inner.frame.variables.get(assignedBy(step)[0]);
    return variable && step.kind === 'assignment'
      ? { kind: 'set-variable', variable, value: analyseExpression(inner, step.value) }
      : analyseExpression(inner, step);
  });
  return { kind: 'sequence', variables, items };
}

function analyseAssignment(site: Site, node: SyntaxOf<'assignment'>): Expression {
  if (node.target.kind === 'name') return analyseSequence(site, [node]);
  const member = memberOf(analyseExpression(site, node.target));
  const value = analyseExpression(site, node.value);
  return member ? { kind: 'set-property', target: member.holder, key: member.key, value } : value;
}

/** Resolves the names of an EL expression, and notes what it needs. */
export function analyseExpression(site: Site, node: Syntax): Expression {
  const analyse = (inner: Syntax): Expression => analyseExpression(site, inner);
  switch (node.kind) {
    case 'literal':
      if (typeof node.value === 'string') {
        site.page.needs.noteText({ parts: [node.value], location: site.source.at(node.start) });
        site.page.needs.noteWords(node.value);
      }
      return literal(node.value);
    case 'number':
      return { kind: 'number', digits: node.digits, isDouble: node.isDouble };
    case 'name':
      return analyseName(site, node.name, site.source.at(node.start));
    case 'property':
    case 'index':
      return analyseMember(site, node);
    case 'call':
      return analyseCall(site, node);
    case 'function':
      return analyseFunction(site, node);
    case 'unary': {
      const operand = analyse(node.operand);
      return {
        kind: 'unary',
        operator: node.operator,
        operand: node.operator === '!' ? asTest(operand) : operand,
      };
    }
    case 'binary':
      return analyseBinary(site, node);
    case 'conditional':
      return {
        kind: 'conditional',
        test: asTest(analyse(node.test)),
        yes: analyse(node.yes),
        no: analyse(node.no),
      };
    case 'lambda': {
      const [parameters, inner] = withVariables(site, node.parameters);
      return { kind: 'lambda', parameters, body: analyseExpression(inner, node.body) };
    }
    case 'list':
    case 'set':
      return { kind: node.kind, items: node.items.map(analyse) };
    case 'map':
      return { kind: 'map', entries: node.entries.map(([key, value]) => [analyse(key), analyse(value)]) };
    case 'sequence':
      return analyseSequence(site, node.items);
    case 'assignment':
      return analyseAssignment(site, node);
  }
}
