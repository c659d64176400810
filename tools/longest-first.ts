import { BaseSequencer, type TestSpecification } from 'vitest/node';

const LONGEST = /\/(?:fixtures|gallery)\.test\.ts$/;

/** On a new machine Vitest goes by the size of files. These are small and slow, and would run alone at the end. */
export class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(LONGEST.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => isLong(b) - isLong(a));
  }
}
