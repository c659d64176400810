import { describe, expect, test } from 'vitest';
import { mutate, seeded } from '../../test/mutate.js';
import { Reporter } from '../diagnostics/reporter.js';
import { decode } from './decode.js';
import { parseXml } from './parse.js';

function parse(source, path = 'page.zul') {
  const reporter = new Reporter();
  const file = decode(path, source, reporter);
  const document = reporter.failed ? undefined : parseXml(file, reporter);
  return { file, document, root: document?.root, diagnostics: reporter.diagnostics };
}

const place = ({ file, offset }) => Object.values(file.position(offset)).join(':');

describe('positions', () => {
  test('elements, attributes and text know their line and column', () => {
    const { root } = parse('<zk>\n  <label a="1"\n     b="x&amp;y"/>text</zk>');
    const [, label, text] = root.children;
    expect(place(label.location)).toBe('2:3');
    expect(place(label.attributes[1].location)).toBe('3:6');
    expect(place(text.value.at())).toBe('3:19');
  });

  test('a character after a reference is found at its place in the file', () => {
    const { value } = parse('<a b="x&amp;&#160;y"/>').root.attributes[0];
    expect(value.text).toBe('x&\u00a0y');
    expect(place(value.at(3))).toBe('1:19');
  });
});

describe('what XML says', () => {
  test('line ends in an attribute are spaces, but references to them are not', () => {
    expect(parse('<a b="1\n2&#10;3"/>').root.attributes[0].value.text).toBe('1 2\n3');
  });

  test('comments and CDATA do not break a run of text', () => {
    expect(
      parse('<a>x<!-- <b> -->y<![CDATA[<&]]>z</a>').root.children.map((node) => node.value.text),
    ).toEqual(['xy<&z']);
  });

  test('any name is a name, and an empty tag needs no attribute', () => {
    const { root } = parse('<constructor __proto__="1"><br/><a/></constructor>');
    expect([root.name, root.attributes[0].name, root.children.length]).toEqual([
      'constructor',
      '__proto__',
      2,
    ]);
  });

  test('a directive may hold an apostrophe and a bare ampersand', () => {
    const [page] = parse(`<?page title="Ada's a&b"?><a/>`).document.directives;
    expect(page.attributes[0].value.text).toBe("Ada's a&b");
  });

  test('a lone quote in a directive does not swallow the page', () => {
    const { directives, root } = parse(`<?note it's here?><a b='1'/>`).document;
    expect([directives[0].data.text, root.attributes[0].value.text]).toEqual([" it's here", '1']);
  });

  test('long and short namespaces are the same', () => {
    const { root } = parse(
      '<a xmlns:n="http://www.zkoss.org/2005/zk/native" xmlns:m="native"><n:b/><m:b/></a>',
    );
    expect(root.children.map((child) => child.namespace)).toEqual(['native', 'native']);
  });

  test('a DOCTYPE brings its own entities and those of HTML', () => {
    expect(parse('<!DOCTYPE a [<!ENTITY me "A&amp;B">]><a>&me;&nbsp;</a>').root.children[0].value.text).toBe(
      'A&B\u00a0',
    );
  });
});

test.each([
  ['<a>\n<b>\n</a>', '3:1', 'unclosed-tag', '<b> from line 2 is still open'],
  ['<a>\n<b/>', '1:1', 'unclosed-tag', 'the end of the file'],
  ['<a b="x & y"/>', '1:9', 'bad-reference', '&amp;'],
  ['<a>&nbsp;</a>', '1:4', 'bad-reference', '&#160;'],
  ['<a b="1 < 2"/>', '1:9', 'xml-syntax', '&lt;'],
  ['<a>1 < 2</a>', '1:6', 'xml-syntax', '&lt;'],
  ['<a b="1" b="2"/>', '1:10', 'duplicate-attribute', 'twice'],
  ['<a b/>', '1:4', 'xml-syntax', 'needs a value'],
  ['<a b="1"c="2"/>', '1:9', 'xml-syntax', 'space'],
  ['<a b="1/>', '1:6', 'xml-syntax', 'closing quote'],
  ['x<a/>', '1:1', 'xml-syntax', 'inside the root'],
  ['<a b=1/>', '1:6', 'xml-syntax', 'quotes'],
  ['<a/>\n<b/>', '2:1', 'xml-syntax', '<zk>'],
  ['<a/></b>', '1:5', 'xml-syntax', 'closes nothing'],
  ['<a><!-- </a>', '1:4', 'xml-syntax', '-->'],
  ['<n:a/>', '1:1', 'undeclared-prefix', 'xmlns:n="native"'],
  ['', '1:1', 'xml-syntax', 'no element'],
  ['<!DOCTYPE a [<!ENTITY x SYSTEM "other.txt">]><a>&x;</a>', '1:14', 'external-entity', 'external'],
  ['<!DOCTYPE a [<!ENTITY x "&x;&x;">]><a>&x;</a>', '1:39', 'entity-expansion', 'limit'],
  ['<a>'.repeat(5000), '1:751', 'too-deep', '250'],
])('mistake %#: is named at its place, with the cure', (source, where, code, cure) => {
  const [first] = parse(source).diagnostics;
  expect([`${first.line}:${first.column}`, first.code]).toEqual([where, code]);
  expect(first.message).toContain(cure);
});

describe('files as people save them', () => {
  const text = '<a b="Crème €">\nx</a>';
  const utf16 = Buffer.from(text, 'utf16le');

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(utf16).swap16()],
    ['CRLF', Buffer.from(text.replace('\n', '\r\n'))],
    ['blank lines before the declaration', Buffer.from(`\n\n<?xml version="1.0"?>${text}`)],
    [
      'a declared code page',
      Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${text.replace('€', '\x80')}`, 'latin1'),
    ],
  ])('%s', (_, bytes) => {
    const { root } = parse(bytes);
    expect([root.attributes[0].value.text, root.children[0].value.text]).toEqual(['Crème €', '\nx']);
  });

  test('bytes of another encoding are named as the cause', () => {
    expect(parse(Buffer.from('<a>\ncafé</a>', 'latin1')).diagnostics).toMatchObject([
      { code: 'invalid-bytes', line: 2, column: 4 },
    ]);
  });
});

test('any text gives a tree or a diagnostic', () => {
  const random = seeded(1);
  const sample = `<?page a="b"?><!DOCTYPE z [<!ENTITY e "x">]><zk xmlns:n="native"><n:p a='1' b="&e;&#65;">t<![CDATA[<]]><!-- c --></n:p><br/></zk>`;
  let trees = 0;
  for (let round = 0; round < 5000; round++) {
    const source = mutate(random, sample, `<>/&;"'=![]?-: \n\0`);
    const { document, diagnostics } = parse(source);
    expect(!!document || diagnostics.length > 0, source).toBe(true);
    if (document) trees++;
  }
  expect(trees).toBeGreaterThan(100);
});
