import { Command, Init } from 'zulc/runtime';
import { router } from '../router.js';
import { listTasks, saveTask, type Task } from '../tasks.js';

export default class TaskList {
  tasks: Task[] = [];

  @Init async load(): Promise<void> {
    this.tasks = await listTasks();
  }

  @Command async save({ task }: { task: Task }): Promise<void> {
    await saveTask(task);
  }

  @Command add(): void {
    void router.go('/tasks/new');
  }
}
