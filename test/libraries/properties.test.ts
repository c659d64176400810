import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadCatalogue } from '../../dist/src/project/catalogue.js';
import { SAME, SHOWN, USED } from './property-cases.js';
import { openSample } from './samples.js';

const WIDGETS = new URL('../../src/runtime/widgets/', import.meta.url);
const FOLDERS = ['capture', 'chart', 'diagram', 'document', 'editor', 'map', 'layout/goldenlayout'];

test('each property is tested, or declared as having no effect', () => {
  const { tags } = loadCatalogue();
  const sources = FOLDERS.flatMap((folder) =>
    readdirSync(new URL(folder, WIDGETS), { recursive: true })
      .filter((path) => path.endsWith('.ts'))
      .map((path) => readFileSync(new URL(`${folder}/${path}`, WIDGETS), 'utf8')),
  );
  const unaccounted = sources.flatMap((source) => {
    return [...source.matchAll(/static override tag = '(\w+)'/g)].flatMap(([, tag]) => {
      const like = SAME[tag] ?? tag;
      const known = [...Object.keys(SHOWN[like]?.[1] ?? {}), ...(USED[like]?.split(' ') ?? [])];
      return Object.keys(tags[tag].properties)
        .filter((name) => !known.includes(name) && !tags[like === 'button' ? like : 'div'].properties[name])
        .filter((name) => !tags[tag].properties[name].noEffect)
        .map((name) => `${tag}.${name}`);
    });
  });
  expect(sources.length).toBeGreaterThan(40);
  expect(unaccounted).toEqual([]);
});

test('assigning a property changes what is shown', { timeout: 180_000 }, async () => {
  const cases = Object.entries(SHOWN);
  const page = await openSample(
    `<zk>${cases.map(([tag, [markup]]) => `<idspace id="${tag}">${markup}</idspace>`).join('')}</zk>`,
  );
  const names = await page.evaluate(() => Object.keys(zul.runtime));
  const checks = cases.map(([tag, [, values]]) => {
    const makers = Object.entries(values).map(([name, code]) => `${name}: async () => ${code}`);
    return `check('${tag}', ($) => ({ ${makers} }))`;
  });
  const failures = await page.evaluate(`(async () => {
    const { ${names} } = zul.runtime;
    const make = (value, fill) => (fill(value), value);
    const check = ${async (tag, valuesWith) => {
      const space = $(tag);
      const component = space.getFellow('it');
      // ECharts numbers its shapes anew, and dockview takes some classes off by a timer.
      const look = () =>
        space.element.innerHTML.replace(/zr\d+-[\w-]+| dv-scrollable-(?:resiz|scroll)ing/g, '');
      const frame = () => new Promise(requestAnimationFrame);
      const settle = async () => {
        await space.children[0].view?.update();
        for (let calm = 0, last; calm < 4; last = look(), await frame())
          calm = last === look() ? calm + 1 : 0;
        return look();
      };
      const found = [];
      let after = await settle();
      for (const [name, value] of Object.entries(valuesWith((id) => space.getFellow(id)))) {
        const before = after;
        component[name] = await value();
        after = await settle();
        if (after === before) found.push(`${tag}.${name} did nothing`);
      }
      // Drawing again must not pass for an effect.
      component.redraw();
      if ((await settle()) !== after) found.push(`${tag} is not steady`);
      return found;
    }};
    return (await Promise.all([${checks}])).flat();
  })()`);
  expect(failures).toEqual([]);
});
