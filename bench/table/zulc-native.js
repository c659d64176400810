import { mount } from 'zulc/runtime';
import page from './zulc-native.zul';

mount(page, document.body);
