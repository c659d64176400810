/** The build turns each `a.css` into a module `a.css.js` that exports its minified text. */
declare module '*.css.js' {
  const text: string;
  export default text;
}
