export type Contenders = Record<string, () => Promise<number> | number>;

/** The median of each contender's times. They take turns, so that a busy machine slows all alike. */
export async function race(
  contenders: Contenders,
  rounds: number,
  warmUps: number,
): Promise<Record<string, number>> {
  const times = new Map(Object.keys(contenders).map((name) => [name, [] as number[]]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const time = await run();
      if (round >= 0) times.get(name)!.push(time);
    }
  }
  return Object.fromEntries(
    [...times].map(([name, all]) => [name, all.sort((a, b) => a - b)[all.length >> 1]]),
  );
}

export async function timed(task: () => unknown): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

/** The processor time that this process spends on a task, which other processes hardly change. */
export async function processorTime(task: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await task();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Prints times as ratios to that of `baseline`. */
export function printRatios(
  title: string,
  times: Record<string, number>,
  baseline: string,
  unit = 'ms',
): void {
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    console.log(
      `  ${name.padEnd(28)}${(time / times[baseline]).toFixed(2).padStart(6)}×  ${time.toFixed(1).padStart(8)} ${unit}`,
    );
  }
}
