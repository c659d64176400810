/** The text of a quoted part of a pattern, in which two apostrophes stand for one. */
export function unquote(quoted: string): string {
  return quoted.replace(/'('?)/g, '$1');
}

export function quote(text: string): string {
  return text.replaceAll("'", "''").replace(/[a-z]+(?:''[a-z]+)*/gi, "'$&'");
}
