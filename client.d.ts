// Lets TypeScript import pages where its content mapper is not in use: add "zulc/client" to `types` in tsconfig.json.
declare module '*.zul' {
  const page: import('zulc/runtime').PageDefinition;
  export default page;
}

declare module '*.zhtml' {
  const page: import('zulc/runtime').PageDefinition;
  export default page;
}
