import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCatalogue } from '../dist/src/project/catalogue.js';
import * as runtime from '../dist/src/runtime/index.js';
import { PROJECT } from './cli.js';

const { Binder, Button, Div, Grid, HtmlBasedComponent, Listbox, mount, Page, Tree } = runtime;
const report = readFileSync(join(PROJECT, 'docs/api-report.txt'), 'utf8');

/** The methods in the report's blocks that start so. */
const methodsIn = (start) =>
  [...report.matchAll(new RegExp(`^( *)${start}\\b.*\\{\\n([^]*?)^\\1\\}`, 'gm'))].flatMap(([, , body]) =>
    [...body.matchAll(/^ +(?:get )?(?!constructor)(\w+)[(<]/gm)].map(([, name]) => name),
  );

test.each([
  ['interface Component', Button],
  ['interface HtmlBasedComponent', HtmlBasedComponent],
  ['class CompatibilityMethods', Button],
  ['class WidgetMethods', Button],
  ['class PageMethods', Page],
  ['class BindingMethods', Binder],
])('what %s declares exists after a bare import', (start, type) => {
  const names = methodsIn(start);
  expect(names.length).toBeGreaterThan(1);
  expect(names.filter((name) => !(name in type.prototype))).toEqual([]);
});

test('a plain binder takes bindings from code, those that it must load first included', async () => {
  const viewModel = { name: 'Ann', sizes: ['S', 'M'] };
  const [view, button, list] = [new Div(), new Button(), new Listbox()];
  await mount((page) => {
    page.appendChild(view);
    view.appendChild(button);
    view.appendChild(list);
    const binder = new Binder().init(view, viewModel);
    binder.addPropertyLoadBindings(button, 'label', () => viewModel.name);
    binder.addPropertyLoadBindings(list, 'model', () => viewModel.sizes);
  }).ready;
  expect([button.label, list.itemCount]).toEqual(['Ann', 2]);
});

test('members that were released by accident are left out of the report, and still exist', () => {
  const members = ['rowParent', 'builtRows', 'renderer', 'createRow', 'drawBody', 'decorate'];
  expect(members.filter((name) => new RegExp(`^  (?:get )?${name}\\(`, 'm').test(report))).toEqual([]);
  for (const type of [Grid, Listbox, Tree])
    expect(members.filter((name) => !(name in type.prototype))).toEqual([]);
});

test('the report has base classes, the options of the plugin and the library for Java', () => {
  for (const member of ['appendChild', 'addEventListener', 'sourceRoots', 'class StringBuilder'])
    expect(report).toContain(member);
});

test('a property without effect reaches the catalogue with its reason', () => {
  const { threeD, title } = loadCatalogue().tags.chart.properties;
  expect([threeD.noEffect, title.noEffect]).toEqual(['Charts are drawn flat.', undefined]);
});
