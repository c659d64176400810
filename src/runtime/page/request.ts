/** The query string. An include's own query comes before that of the page. */
export function queryValues(own = ''): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const query of [own, globalThis.location?.search ?? '']) {
    for (const [name, value] of new URLSearchParams(query))
      values.set(name, [...(values.get(name) ?? []), value]);
  }
  return values;
}

export function cookies(): Map<string, { name: string; value: string }> {
  const pairs = (globalThis.document?.cookie ?? '').split('; ').filter(Boolean);
  return new Map(
    pairs.map((pair) => {
      const [name, ...rest] = pair.split('=');
      return [name, { name, value: rest.join('=') }];
    }),
  );
}

/** The request headers that a browser knows about itself. */
export function headers(): Map<string, string> {
  const known = {
    'User-Agent': globalThis.navigator?.userAgent,
    'Accept-Language': globalThis.navigator?.languages?.join(','),
    Host: globalThis.location?.host,
    Referer: globalThis.document?.referrer,
  };
  const present = Object.entries(known).filter(([, value]) => value);
  return new Map([...present, ...present.map(([name, value]) => [name.toLowerCase(), value] as const)]);
}

const BROWSERS = {
  chrome: /Chrome\/([\d.]+)/,
  edge: /Edg\/([\d.]+)/,
  ff: /Firefox\/([\d.]+)/,
  gecko: /Firefox\/([\d.]+)/,
  opera: /OPR\/([\d.]+)/,
  safari: /Version\/([\d.]+)(?!.*Chrome).* Safari/,
  webkit: /AppleWebKit\/([\d.]+)/,
  android: /Android ([\d.]+)/,
  ios: /(?:iPhone|iPad|iPod).*? OS (\d+)/,
  iphone: /iPhone OS (\d+)/,
  ipad: /iPad.*? OS (\d+)/,
  mobile: /(?:Android|iPhone OS|iPad.*? OS) (\d+)/,
};

/** The version of each browser or system that this is. */
export function browserVersions(): Map<string, unknown> {
  const versions = new Map<string, unknown>();
  for (const [name, pattern] of Object.entries(BROWSERS)) {
    const version = pattern.exec(globalThis.navigator?.userAgent ?? '')?.[1];
    if (version) versions.set(name, parseFloat(version));
  }
  const name = versions.has('gecko') ? 'gecko' : 'webkit';
  return versions.set('browser', { name, version: versions.get(name) });
}
