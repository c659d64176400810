/** Where the pages are served from. A site's entry script sets this. */
export const site = {
  /** What a leading `/` stands for. It ends with a slash. */
  base: '/',
  /** What `.zul` becomes in a link: `.html` in a built site. */
  pageExtension: '',
};

/** A URL from a page as the browser needs it. Script is refused: it gives an empty URL. */
export function resolveUrl(url: string): string {
  const scheme = /^([a-z][\w+.-]*):/i.exec(url.replace(/[^!-\uffff]/g, ''))?.[1];
  if (scheme) return /script$/i.test(scheme) ? '' : url;
  if (url.startsWith('//')) return url;
  const local = url.replace(/^~\.\//, '/zkau/web/').replace(/^\//, () => site.base);
  return site.pageExtension
    ? local.replace(/^([^?#]*)\.(?:zul|zhtml)(?=$|[?#])/, `$1${site.pageExtension}`)
    : local;
}
