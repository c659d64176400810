/** The names of all that was added. The catalogue has them, since EL that names one needs `zulc/runtime`. */
export const addedMembers = new Set<string>();

/** Gives the instances of `type` the methods and accessors that the class `members` declares. */
export function addMembers(type: { prototype: object }, members: { prototype: object }): void {
  const { constructor: _, ...descriptors } = Object.getOwnPropertyDescriptors(members.prototype);
  Object.defineProperties(type.prototype, descriptors);
  for (const name of Object.keys(descriptors)) addedMembers.add(name);
}
