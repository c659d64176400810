import { Command, Executions, Init, WireVariable, type ValidationContext } from 'zulc/runtime';
import type { Accounts } from '../login/accounts.js';
import { messageOf, request } from '../login/api.js';

export interface Item {
  id: number;
  subject: string;
  priority: number;
  notes: string;
  done: boolean;
}

export class ToDoViewModel {
  @WireVariable accounts!: Accounts;
  readonly priorities = ['High', 'Normal', 'Low'];
  items: Item[] = [];
  selected: Item | null = null;
  /** The form saves here, so that the list changes only once the server has agreed. */
  readonly edited: Partial<Item> = {};
  subject = '';
  problem = '';

  @Init load(): Promise<void> {
    return this.#attempt(async () => {
      this.items = await request<Item[]>('GET', 'items');
    });
  }

  @Command add(): Promise<void> {
    return this.#attempt(async () => {
      this.items.push(await request<Item>('POST', 'items', { subject: this.subject }));
      this.subject = '';
    });
  }

  @Command update(): Promise<void> {
    const item = this.selected!;
    return this.#attempt(async () => {
      Object.assign(item, await request<Item>('PUT', `items/${item.id}`, { ...item, ...this.edited }));
      this.selected = null;
    });
  }

  @Command async toggle({ item }: { item: Item }): Promise<void> {
    await this.#attempt(() => request('PUT', `items/${item.id}`, item));
    if (this.problem) item.done = !item.done;
  }

  @Command remove({ item }: { item: Item }): Promise<void> {
    return this.#attempt(async () => {
      await request('DELETE', `items/${item.id}`);
      this.items = this.items.filter((other) => other !== item);
      if (this.selected === item) this.selected = null;
    });
  }

  @Command async signOut(): Promise<void> {
    await this.accounts.signOut();
    Executions.sendRedirect('/login/index.zul');
  }

  validate(context: ValidationContext): void {
    const draft = context.property.value as Item;
    if (!draft.subject.trim()) context.setInvalid('An item needs a subject.', 'subject');
  }

  async #attempt(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
      this.problem = '';
    } catch (error) {
      this.problem = messageOf(error);
    }
  }
}
