import { mount } from 'zulc/runtime';
import page from './zulc.zul';

mount(page, document.body);
