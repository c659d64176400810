/** The text of a package's style sheet, with its pictures inlined. */
declare module '*?style' {
  const css: string;
  export default css;
}

/** The URL of a copy of a package's file, or of the files of one of its folders. */
declare module '*?copy' {
  const url: string;
  export default url;
}
