import { javaRegex } from '../../constraint/java-regex.js';

/** A Java regular expression that finds every match. `flags` are Java's inline ones. */
export function everyMatch(pattern: string, flags = ''): RegExp {
  const once = javaRegex(pattern, flags);
  return new RegExp(once, `${once.flags}gd`);
}

/** A Java replacement text, with `$1` and backslash escapes, as the browser's. */
export function toReplacement(text: string): string {
  return text.replace(/\\([^])|\$0|\$\{(\w+)\}/g, (_, escaped?: string, group?: string) => {
    if (group) return `$<${group}>`;
    return escaped === '$' ? '$$' : (escaped ?? '$&');
  });
}
