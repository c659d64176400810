import { expect, test, vi } from 'vitest';
import { mount } from 'zulc/runtime';
import { click, type } from 'zulc/testing';
import { router } from '../router.js';
import { listTasks } from '../tasks.js';
import form from './form.zul';

test('Save adds a task, and goes to the list', async () => {
  const go = vi.spyOn(router, 'go').mockResolvedValue(true);
  const page = mount(form, undefined, { arg: { id: 'new' } });
  await page.ready;
  await type(page.getFellow('name'), 'Water the ferns');
  await click(page.getFellow('save'));
  expect((await listTasks()).at(-1)?.name).toBe('Water the ferns');
  expect(go).toHaveBeenCalledWith('/');
  page.destroy();
});
