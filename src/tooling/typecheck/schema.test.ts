import { expect, test } from 'vitest';
import { zulc } from '../../../test/cli.js';
import { makeFolder } from '../../../test/files.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { parseXml } from '../../parser/parse.js';
import { attributeOf, elementsOf } from '../../parser/tree.js';
import { SourceFile } from '../../diagnostics/source-file.js';

const nameOf = (element) => attributeOf(element, 'name').value.text;

test("the schema has the built-in tags and the project's own, and refers to nothing else", () => {
  const { stdout } = zulc(
    makeFolder({ 'a.zul': '<?component name="danger" extends="button" reason="x"?><danger/>' }),
    'schema',
  );
  const elements = elementsOf(parseXml(new SourceFile('zul.xsd', stdout), new Reporter()).root);
  const attributesOf = (tag) =>
    elementsOf(elementsOf(elements.find((each) => nameOf(each) === tag))[0], 'attribute').map(nameOf);
  expect(attributesOf('button')).toEqual(expect.arrayContaining(['label', 'onClick', 'forEach']));
  expect(stdout).toMatch(/name="autodisable"><xs:annotation><xs:documentation><!\[CDATA\[\w/);
  expect(attributesOf('danger')).toEqual(expect.arrayContaining(['label', 'reason']));
  expect(elements.map(nameOf)).toEqual(
    expect.arrayContaining([...stdout.matchAll(/ ref="([^"]+)"/g)].map(([, tag]) => tag)),
  );
});
