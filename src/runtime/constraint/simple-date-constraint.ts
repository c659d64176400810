import { localWallClock } from './check-rule.js';
import { boundOf } from './parse-constraint.js';
import { SimpleConstraint } from './simple-constraint.js';

/** A constraint whose first and last day can be given as dates. */
export class SimpleDateConstraint extends SimpleConstraint {
  constructor(rules: string);
  constructor(flags: number, message?: string | null);
  constructor(flags: number, begin: Date | null, end: Date | null, message?: string | null);
  constructor(first: string | number, ...rest: unknown[]) {
    const ranged = rest.length > 1;
    const message = (rest[ranged ? 2 : 0] ?? undefined) as string | undefined;
    super(...((typeof first === 'string' ? [first] : [first, message]) as unknown as [number]));
    const names: Record<string, 'future' | 'past' | 'today'> = {
      positive: 'future',
      negative: 'past',
      zero: 'today',
    };
    for (const rule of this.rules) rule.kind = names[rule.kind] ?? rule.kind;
    if (!ranged) return;
    const [min, max] = rest.map((date) =>
      date instanceof Date ? boundOf(localWallClock(date), 'day') : undefined,
    );
    this.rules.push({ kind: 'day', min, max, message });
  }
}
