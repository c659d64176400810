import { expect, test } from 'vitest';
import { openZul } from './browser.js';
import { expectLabels } from './page-text.js';

const view = (type) => `
  <div viewModel="@id('vm') @init('${type}')">
    <listbox model="@load(vm.orders)"/>
    <button label="Count" onClick="@command('count')"/><label value="@load(vm.said)"/>
  </div>`;

test('while a page loads, a costly getter is called once, and a plain one at most three times', async () => {
  const page = await openZul(`<zk>${view('Orders')}${view('./marked.ts')}${view('./plain.ts')}</zk>`, {
    'Orders.java': `import org.zkoss.bind.annotation.*;
      import org.zkoss.zul.*;
      public class Orders {
        private int calls;
        private String said = "";
        public ListModelList<String> getOrders() {
          calls++;
          ListModelList<String> orders = new ListModelList<>();
          orders.add("Tea");
          return orders;
        }
        public String getSaid() { return said; }
        @Command @NotifyChange("said") public void count() { said = "Java " + calls; }
      }`,
    'marked.ts': `export class Marked {
        static costly = ['orders'];
        calls = 0;
        said = '';
        get orders() { this.calls++; return ['Tea']; }
        count() { this.said = 'TypeScript ' + this.calls; }
      }`,
    'plain.ts': `export class Plain {
        calls = 0;
        said = '';
        get orders() { globalThis.plainCalls = ++this.calls; return ['Tea']; }
        count() { this.said = 'Plain ' + this.calls; }
      }`,
  });
  expect(await page.evaluate('plainCalls')).toBeLessThanOrEqual(3);
  for (const button of await page.getByText('Count').all()) await button.click();
  await expectLabels(page, ['Java 1', 'TypeScript 1', expect.stringMatching(/^Plain/)]);
});
