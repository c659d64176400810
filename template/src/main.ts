import { mount } from 'zulc/runtime';
import { router } from './router.js';
import shell from './shell.zul';

const page = mount(shell, document.body);
await page.ready;
await router.start(page.getFellow('content'));
