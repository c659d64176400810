import type { Reviver } from '../../core/stored-form.js';
import * as classes from '../time/classes.js';
import { READERS } from '../time/stored-forms.js';

export const revivers: Record<string, Reviver> = Object.fromEntries(
  Object.entries(READERS).map(([name, reader]) => [
    name,
    { create: (text: string) => Reflect.get(classes, name)[reader](text) },
  ]),
);
