export interface Task {
  id: number;
  name: string;
  due: Date | null;
  done: boolean;
}

const tasks: Task[] = [
  { id: 1, name: 'Start the project', due: new Date(), done: true },
  { id: 2, name: 'Edit src/pages/list.zul', due: null, done: false },
];

export async function listTasks(): Promise<Task[]> {
  return structuredClone(tasks);
}

/** A task with the id 0 is added. */
export async function saveTask(task: Task): Promise<void> {
  const id = task.id || tasks.length + 1;
  tasks[id - 1] = { ...task, id };
}
