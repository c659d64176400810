import { describe, expect, test } from 'vitest';
import { compiledSite } from '../../../test/compiled.js';

const DAO = `export class Dao {
  async count(name: string): Promise<number> { return name.length; }
  name(): string { return 'dao'; }
}`;

function compiled(members, files = {}) {
  return compiledSite({
    'index.zul': '<div apply="Screen"/>',
    'Screen.java': `import java.util.*;
      public class Screen extends org.zkoss.zk.ui.select.SelectorComposer {
        static Dao dao = new Dao();
        static int rank(String name) { return dao.count(name); }
        ${members}
      }`,
    'Dao.ts': DAO,
    ...files,
  });
}

test('only the methods that can reach a promise are async', async () => {
  const { code, diagnostics } = await compiled(`
    String title() { return dao.name(); }
    int twice() { return 2 * rank(title()); }
    public void onClick() { twice(); }
    public void onOK() { title(); }`);
  expect(diagnostics).toEqual([]);
  for (const name of ['title', 'onOK']) expect(code).not.toContain(`async ${name}(`);
  for (const name of ['rank', 'twice', 'onClick']) expect(code).toContain(`async ${name}(`);
});

test('a page carries nothing of it where no Java waits', async () => {
  const { code } = await compiled('', {
    'Dao.ts': DAO.replace('async ', '').replace('Promise<number>', 'number'),
  });
  expect(code).not.toMatch(/enableWaiting|order\.step|await/);
});

describe('a call that waits is an error, with its chain', () => {
  test.each([
    [
      'a comparator',
      'public void onClick() { new ArrayList<String>().sort((a, b) -> rank(a) - b.length()); }',
    ],
    [
      'a comparator',
      'public void onClick() { new ArrayList<String>().sort(Comparator.comparing(Screen::rank)); }',
    ],
    ['toString()', 'public String toString() { return "" + rank("a"); }'],
    ['static', 'static int first = rank("a"); public void onClick() { first++; }'],
    [
      'enum',
      'enum Kind { A; final int size; Kind() { size = rank("a"); } } public void onClick() { int n = Kind.A.size; }',
    ],
    [
      'getSize()',
      'public void onClick() { new org.zkoss.zul.ListModelList() { public int getSize() { return rank("a"); } }; }',
    ],
  ])('in %s', async (obstacle, members) => {
    const { diagnostics } = await compiled(members);
    expect(diagnostics).toMatchObject([{ code: 'java-cannot-wait', line: 5 }]);
    expect(diagnostics[0].message).toContain('Screen.rank() → Dao.count()');
    expect(diagnostics[0].message).toContain(obstacle);
  });
});
