import { expect, test } from 'vitest';
import { openZul } from '../../../../../test/browser.js';

test('the HTML of a fragment loads, saves and sends commands', async () => {
  const page = await openZul(
    `<fragment viewModel="@id('vm') @init('Guests')" guest="@bind(vm.name)" guests="@load(vm.names)"><![CDATA[
      <input type="text" value="@bind(guest)"/>
      <button onclick="@command('add')">Add</button>
      <ul><forEach items="@load(guests)"><li textContent="@load(each)"/></forEach></ul>
    ]]></fragment>`,
    {
      'Guests.ts': `import { Command, NotifyChange } from 'zulc/runtime';
        export class Guests {
          name = 'Ada';
          names = ['Alan'];
          @Command @NotifyChange('names') add() { this.names = [...this.names, this.name]; }
        }`,
    },
  );
  expect(await page.locator('input').inputValue()).toBe('Ada');
  await page.locator('input').fill('Grace');
  await page.getByText('Add').click();
  await expect.poll(() => page.locator('li').allInnerTexts()).toEqual(['Alan', 'Grace']);
});
