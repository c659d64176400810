import { Services } from 'zulc/runtime';
import { request } from './api.js';

/** The server keeps who is signed in, by a cookie that script cannot read. */
export class Accounts {
  async currentUser(): Promise<string | null> {
    return (await request<{ name: string | null }>('GET', 'session')).name;
  }

  register(name: string, password: string): Promise<unknown> {
    return request('POST', 'users', { name, password });
  }

  signIn(name: string, password: string): Promise<unknown> {
    return request('POST', 'session', { name, password });
  }

  signOut(): Promise<unknown> {
    return request('DELETE', 'session');
  }
}

Services.provide('accounts', () => new Accounts());
