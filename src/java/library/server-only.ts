const NEEDS: readonly (readonly [RegExp, string])[] = [
  [
    /^(javax?\.sql|(javax|jakarta)\.(persistence|transaction)|org\.hibernate)\.|^(DriverManager|Connection|\w*Statement|ResultSet\w*|SQLException|EntityManager)$/,
    'a database',
  ],
  [
    /^(java\.(io|nio)|javax\.imageio|org\.apache\.commons\.io)\.|^(File|Files|Paths|\w+(Stream|Reader|Writer))$/,
    'files or streams',
  ],
  [/^java\.net\.|^(javax|jakarta)\.mail\./, 'network sockets'],
  [/^(java\.lang\.|org\.zkoss\.lang\.)?Thread(s|Local|Group)?$|^java\.util\.(concurrent\.|Timer)/, 'threads'],
  [/^java\.lang\.reflect\.|^(java\.lang\.)?ClassLoader$|^java\.beans\./, 'reflection'],
  [/^(java\.lang\.)?(Runtime|Process\w*)$/, 'an operating system'],
  [/^(javax|jakarta)\.servlet\./, 'a servlet container'],
  [
    /^org\.springframework\.|^(javax|jakarta)\.(ejb|inject|enterprise|naming)\./,
    'a container such as Spring',
  ],
];

/** What a class needs that no browser has, if that is why it is missing. */
export function serverNeed(className: string): string | undefined {
  return NEEDS.find(([pattern]) => pattern.test(className))?.[1];
}

const MEMBER_NEEDS: readonly (readonly [RegExp, string])[] = [
  [
    /^(getNative(Request|Response)|getServletContext|get(Remote|Local)(Addr|Host|Name|Port)|\w+ResponseHeader|getInitParameter\w*|[gs]etMaxInactiveInterval)$/,
    'a servlet container',
  ],
  [/^(getRealPath|getResource(AsStream|Paths)?)$/, 'files or streams'],
  [/^(activate|deactivate)$/, 'threads'],
  [
    /^(renderProperties|service|[gs]etAuService|addAuResponse|addClientEvent|[gs]etStubonly|[gs]etWidgetClass)$/,
    "ZK's exchange between server and client",
  ],
  [/^(get(Page|Component)?Definition\w*|interpret|evaluate)$/, 'a compiler at run time'],
];

/** The same for a method that one of ZK's classes lacks here. */
export function memberNeed(method: string): string | undefined {
  return MEMBER_NEEDS.find(([pattern]) => pattern.test(method))?.[1];
}
