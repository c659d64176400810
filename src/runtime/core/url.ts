/** Where the pages are served from. A site's entry script or the Vite plugin sets this. */
export const site = {
  /** What a leading `/` stands for. It ends with a slash. */
  base: '/',
  /** Whether a path that starts with the base is complete already, as those are that Vite gives to imported files. */
  isBaseInPaths: false,
  /** What `.zul` becomes in a link: `.html` in a built site. */
  pageExtension: '',
};

/** A URL from a page as the browser needs it. Script is refused: it gives an empty URL. */
export function resolveUrl(url: string): string {
  const scheme = /^([a-z][\w+.-]*):/i.exec(url.replace(/[^!-\uffff]/g, ''))?.[1];
  if (scheme) return /script$/i.test(scheme) ? '' : url;
  if (url.startsWith('//') || (site.isBaseInPaths && url.startsWith(site.base))) return url;
  const local = url.replace(/^~\.\//, '/zkau/web/').replace(/^\//, () => site.base);
  return site.pageExtension
    ? local.replace(/^([^?#]*)\.(?:zul|zhtml)(?=$|[?#])/, `$1${site.pageExtension}`)
    : local;
}
