/** Written by the build: for each first letter, a module with the CSS of the icons by name. */
declare const modules: Record<string, (() => Promise<{ default: Record<string, string> }>) | undefined>;
export default modules;
