import { Command, Init, Labels } from 'zulc/runtime';
import { router } from '../router.js';
import { listTasks, saveTask, type Task } from '../tasks.js';

export default class TaskForm {
  task: Task = { id: 0, name: '', due: null, done: false };
  #saved = '';

  @Init async load({ id }: { id: string }): Promise<void> {
    this.task = (await listTasks()).find((task) => task.id === Number(id)) ?? this.task;
    this.#saved = JSON.stringify(this.task);
    router.askBeforeLeaving(() => JSON.stringify(this.task) !== this.#saved && Labels.getLabel('discard'));
  }

  @Command async save(): Promise<void> {
    await saveTask(this.task);
    this.#saved = JSON.stringify(this.task);
    void router.go('/');
  }

  @Command cancel(): void {
    void router.go('/');
  }
}
