import { GenericForwardComposer } from 'zulc/runtime';

interface Employee {
  badge: number;
  role: string;
  hours: number;
}

export class StaffComposer extends GenericForwardComposer {
  employees: Employee[] = [
    { badge: 101, role: 'Baker', hours: 38 },
    { badge: 102, role: 'Driver', hours: 30 },
    { badge: 103, role: 'Bookkeeper', hours: 16 },
  ];
  current: Employee | null = null;
  #lastBadge = 103;

  get hasCurrent(): boolean {
    return this.current !== null;
  }

  onClick$add(): void {
    this.current = { badge: ++this.#lastBadge, role: 'Trainee', hours: 20 };
    this.employees.push(this.current);
  }

  onClick$remove(): void {
    this.employees = this.employees.filter((employee) => employee !== this.current);
    this.current = null;
  }
}
