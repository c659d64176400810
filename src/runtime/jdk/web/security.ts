// Spring Security's view of the current user.
import { classesByName } from '../../core/revivable.js';
import { signedIn } from '../../zk/current-user.js';
import type { Dynamic, int } from '../language/types.js';
import { hashOf } from '../language/equality.js';

export class GrantedAuthority {
  static readonly className: string = 'org.springframework.security.core.authority.SimpleGrantedAuthority';
  constructor(readonly authority: string) {}

  equals(other: unknown): boolean {
    return other instanceof GrantedAuthority && other.authority === this.authority;
  }

  hashCode(): int {
    return hashOf(this.authority);
  }

  toString(): string {
    return this.authority;
  }
}

export class UserDetails {
  static readonly className: string = 'org.springframework.security.core.userdetails.User';
  readonly enabled: boolean = true;

  constructor(
    readonly username: string,
    readonly authorities: GrantedAuthority[],
  ) {}

  toString(): string {
    return this.username;
  }

  /** The application's own class for a user counts as one too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return (
      UserDetails.prototype.isPrototypeOf(value as object) ||
      (value != null && value === known?.principal && typeof value === 'object')
    );
  }
}

/** An instance of the application's class where the page has loaded that, else Spring's own. */
function principalOf(name: string, authorities: GrantedAuthority[]): unknown {
  const { principal, principalClass } = signedIn.user!;
  const type = [...classesByName.values()].find(
    (each: Dynamic) => principalClass && each.className === principalClass,
  );
  const details = { username: name, ...principal, authorities };
  const instance: object = type ? Object.create(type.prototype) : new UserDetails(name, authorities);
  for (const [key, value] of Object.entries(details))
    for (const field of [key, `_${key}`])
      Object.defineProperty(instance, field, { value, writable: true, configurable: true });
  return instance;
}

export class Authentication {
  readonly name: string;
  readonly authorities: GrantedAuthority[];
  readonly principal: Dynamic;
  /** As in Spring, even nobody is. */
  readonly authenticated: boolean = true;
  readonly credentials: Dynamic = null;
  readonly details: Dynamic = null;

  constructor() {
    const { user } = signedIn;
    this.name = user?.name ?? 'anonymousUser';
    this.authorities = (user?.authorities ?? ['ROLE_ANONYMOUS']).map((name) => new GrantedAuthority(name));
    this.principal = user ? principalOf(this.name, this.authorities) : this.name;
  }
}

export class AnonymousAuthenticationToken extends Authentication {}

let known: Authentication | undefined;

export class SecurityContext {
  get authentication(): Authentication {
    return (known ??= signedIn.user ? new Authentication() : new AnonymousAuthenticationToken());
  }
}

export class SecurityContextHolder {
  static getContext(): SecurityContext {
    return new SecurityContext();
  }
}

/** For each of some authorities with commas between, whether the user has it. */
function granted(list: string): boolean[] {
  const own = signedIn.user?.authorities ?? ['ROLE_ANONYMOUS'];
  return (list ?? '').split(',').flatMap((name) => (name.trim() ? own.includes(name.trim()) : []));
}

/** The functions of ZK's tag library for Spring Security. */
export class SecurityUtil {
  static isAllGranted(authorities: string): boolean {
    return granted(authorities).length > 0 && granted(authorities).every(Boolean);
  }

  static isAnyGranted(authorities: string): boolean {
    return granted(authorities).some(Boolean);
  }

  static isNoneGranted(authorities: string): boolean {
    return granted(authorities).length > 0 && !granted(authorities).some(Boolean);
  }

  static getAuthentication(): Authentication {
    return new SecurityContext().authentication;
  }
}
