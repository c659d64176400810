import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';

/** A folder that a build tool writes, told by the tool's file beside it or by what the tool puts inside. */
interface OutputFolder {
  readonly name: RegExp;
  readonly beside: RegExp;
  readonly inside: RegExp;
}

const OUTPUT_FOLDERS: readonly OutputFolder[] = [
  {
    name: /^target$/,
    beside: /^(?:pom\.xml|build\.sbt)$/,
    inside: /^(?:(?:test-)?classes|maven-\w+|generated-sources|surefire-reports|WEB-INF|.*\.[jw]ar)$/,
  },
  {
    name: /^(?:build|dist)$/,
    beside: /^build\.(?:gradle(?:\.kts)?|xml)$/,
    inside: /^(?:classes|WEB-INF|.*\.[jw]ar)$/,
  },
  {
    name: /^(?:out|bin|classes)$/,
    beside: /^(?:\.classpath|.*\.iml)$/,
    inside: /^(?:production|artifacts|.*\.class)$/,
  },
];

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Whether Maven, Gradle, Ant or an IDE wrote a folder. Its name alone does not say: a library's `dist` is an asset. */
export function isBuildOutput(folder: string): boolean {
  return OUTPUT_FOLDERS.some(
    ({ name, beside, inside }) =>
      name.test(basename(folder)) &&
      basename(dirname(folder)) !== 'WEB-INF' &&
      (namesIn(dirname(folder)).some((each) => beside.test(each)) ||
        namesIn(folder).some((each) => inside.test(each))),
  );
}
