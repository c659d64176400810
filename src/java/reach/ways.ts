/**
 * The ways in which code reaches a member, as keys. Code lists the ways that it takes, a member lists those that
 * lead to it, and the member is reached when the two lists meet. A method is spelt `name()`, and a field `name`.
 */
export const ways = {
  /** Java in the member's own file names it. */
  inFile: (path: string, member: string): string => `file ${path} ${member}`,
  /** Java names it on some object, whose class may be any. */
  onInstance: (member: string): string => `instance ${member}`,
  /** Java names it after a class. */
  onClass: (qualified: string, member: string): string => `static ${qualified} ${member}`,
  /** Java names it after a value, which it allows for static members too. */
  throughValue: (member: string): string => `value ${member}`,
  /** Java has this simple name, which may be that of a nested class. */
  inClassName: (name: string): string => `class ${name}`,
  /** EL, a script or TypeScript has this name, and looks it up at run time. */
  byName: (name: string): string => `name ${name}`,
  /** A string holds this word, as those for commands, sorts and notifications do. */
  byWord: (word: string): string => `word ${word}`,
  /** Some code reads properties whose names it computes. */
  anyProperty: 'any property',
  /** Some code runs a command whose name it computes. */
  anyCommand: 'any command',
};

/** The key by which the translator asks whether a class, or one of its members, is left out. */
export function memberKey(qualified: string, member = ''): string {
  return member ? `${qualified}.${member}` : qualified;
}
