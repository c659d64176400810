// A page may use a value from the session without naming its class, so every page with Java can load those that the session holds.
import { provideRevivers } from '../../zk/session/storage.js';

provideRevivers('java', () => import('./java-revivers.js'));
provideRevivers('time', () => import('./time-revivers.js'));
