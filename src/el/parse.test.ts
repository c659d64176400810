import jsep from 'jsep';
import { expect, test } from 'vitest';
import { mutate, seeded } from '../../test/mutate.js';
import { Reporter } from '../diagnostics/reporter.js';
import { Snippet } from '../diagnostics/snippet.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { parseAnnotations } from './annotations.js';
import { parseExpression, parseParts, splitList } from './parse.js';

function run(parse, text) {
  const context = { reporter: new Reporter(), prefixes: new Set(['c']) };
  return {
    result: parse(new Snippet(new SourceFile('page.zul', text), text), context),
    diagnostics: context.reporter.diagnostics,
  };
}

function outline(node) {
  const all = (nodes) => nodes.map(outline).join(' ');
  const forms = {
    name: () => node.name,
    number: () => node.digits,
    binary: () => `(${node.operator} ${all([node.left, node.right])})`,
    unary: () => `(${node.operator} ${outline(node.operand)})`,
    conditional: () => `(? ${all([node.test, node.yes, node.no])})`,
    property: () => `${outline(node.target)}.${node.name}`,
    call: () => `(call ${all([node.callee, ...node.args])})`,
    function: () => `(${node.prefix}:${node.name} ${all(node.args)})`,
    lambda: () => `(-> ${node.parameters} ${outline(node.body)})`,
    map: () => `{${all(node.entries.flat())}}`,
  };
  return forms[node.kind]();
}

test.each([
  ['a + b * c - d', '(- (+ a (* b c)) d)'],
  ['a or b and not c eq d', '(|| a (&& b (== (! c) d)))'],
  ['1 + 2 += 3 lt x', '(< (+= (+ 1 2) 3) x)'],
  ['empty a.empty ? order : notes', '(? (empty a.empty) order notes)'],
  ['a ? c:l(k) : b', '(? a (c:l k) b)'],
  ['a ? b:f(k)', '(? a b (call f k))'],
  ['(a, b) -> a - b', '(-> a,b (- a b))'],
  ['{a: 1}', '{a 1}'],
  ['this.a div 2', '(/ this.a 2)'],
  ['a ?.5 : 1', '(? a .5 1)'],
])('%s', (text, expected) => {
  expect(outline(run(parseExpression, text).result)).toBe(expected);
});

test.each([
  ['${a b}', 5],
  ['${a +}', 6],
  ['x ${a', 6],
  ['${}', 3],
  ['${f(a b)}', 7],
  ['${[1,,2]}', 6],
  ['${[1,]}', 6],
  ['${(a, b)}', 5],
  ['${a?.b}', 5],
  ['${a === b}', 7],
  ['${a & b}', 5],
  ['${+a}', 3],
  [`\${${'a+'.repeat(5000)}a}`, 3],
  ['${1 = 2}', 6],
  [`\${${'('.repeat(5000)}`, 253],
])('mistake %#: is reported at its column', (text, column) => {
  expect(run(parseParts, text).diagnostics).toMatchObject([{ code: 'el-syntax', column }]);
});

test('a brace in a string does not end an expression, and a backslash keeps one from starting', () => {
  expect(run(parseParts, "\\${a} ${'}'}").result.map((part) => part.text ?? part.expression.value)).toEqual([
    '${a} ',
    '}',
  ]);
});

test('annotations have positional and named arguments', () => {
  const [command] = run(parseAnnotations, "@command('go', a == b, item=each)").result;
  expect([command.name, command.positional.length, [...command.named.keys()]]).toEqual([
    'command',
    2,
    ['item'],
  ]);
});

test('a list is split only at commas outside expressions and quotes', () => {
  expect(
    run((source) => splitList(source), "a, ${f(1, 2)}, 'b, c', it's").result.map(({ text }) => text),
  ).toEqual(['a', '${f(1, 2)}', "'b, c'", "it's"]);
});

test('other users of jsep are not disturbed', () => {
  run(parseExpression, 'a eq b');
  run(parseExpression, 'a eq');
  expect([jsep('a eq b').type, jsep('a?.b').optional]).toEqual(['Compound', true]);
});

test('what other users set in jsep does not reach EL', () => {
  jsep.addBinaryOp('like', 6);
  const { diagnostics } = run(parseExpression, 'a like b');
  jsep.removeBinaryOp('like');
  expect(diagnostics).toMatchObject([{ code: 'el-syntax', column: 3 }]);
});

test.each([
  ['text', parseParts, "a ${b.c[1] ge 2.5e1 ? c:l('k') += x : {'m': [1]}.m.stream().map((v) -> -v)} \\${"],
  ['annotation', parseAnnotations, "@load(vm.a, after={'x', 'y'}) @converter('n', format=f)"],
])('any %s gives a result or a diagnostic', (_, parse, sample) => {
  const random = seeded(2);
  for (let round = 0; round < 5000; round++) {
    const text = mutate(random, sample, `(){}[]'"\\.,:;?=-> @$`);
    const { result, diagnostics } = run(parse, text);
    expect(result.length + diagnostics.length, text).toBeGreaterThan(0);
  }
});
