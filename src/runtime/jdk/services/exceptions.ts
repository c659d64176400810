// What a back end's libraries throw, so that code in the browser can catch it.
import { Exception, RuntimeException } from '../language/exceptions.js';

/** A failure of a service for which the browser has no closer class. */
export class ServiceException extends RuntimeException {
  static override readonly className: string = 'zulc.ServiceException';
  /** The status of the answer. It is 0 where there was none. */
  status = 0;
}

export class SQLException extends Exception {
  static override readonly className: string = 'java.sql.SQLException';
}

export class SQLIntegrityConstraintViolationException extends SQLException {
  static override readonly className: string = 'java.sql.SQLIntegrityConstraintViolationException';
}

export class ClassNotFoundException extends Exception {
  static override readonly className: string = 'java.lang.ClassNotFoundException';
}

export class PersistenceException extends RuntimeException {
  static override readonly className: string = 'jakarta.persistence.PersistenceException';
}

export class EntityNotFoundException extends PersistenceException {
  static override readonly className: string = 'jakarta.persistence.EntityNotFoundException';
}

export class NoResultException extends PersistenceException {
  static override readonly className: string = 'jakarta.persistence.NoResultException';
}

export class OptimisticLockException extends PersistenceException {
  static override readonly className: string = 'jakarta.persistence.OptimisticLockException';
}

export class HibernateException extends PersistenceException {
  static override readonly className: string = 'org.hibernate.HibernateException';
}

export class DataAccessException extends RuntimeException {
  static override readonly className: string = 'org.springframework.dao.DataAccessException';
}

export class DataIntegrityViolationException extends DataAccessException {
  static override readonly className: string = 'org.springframework.dao.DataIntegrityViolationException';
}

export class DuplicateKeyException extends DataIntegrityViolationException {
  static override readonly className: string = 'org.springframework.dao.DuplicateKeyException';
}

export class EmptyResultDataAccessException extends DataAccessException {
  static override readonly className: string = 'org.springframework.dao.EmptyResultDataAccessException';
}

export class OptimisticLockingFailureException extends DataAccessException {
  static override readonly className: string = 'org.springframework.dao.OptimisticLockingFailureException';
}

export class ObjectOptimisticLockingFailureException extends OptimisticLockingFailureException {
  static override readonly className: string =
    'org.springframework.orm.ObjectOptimisticLockingFailureException';
}

export class AccessDeniedException extends RuntimeException {
  static override readonly className: string = 'org.springframework.security.access.AccessDeniedException';
}

export class AuthenticationException extends RuntimeException {
  static override readonly className: string = 'org.springframework.security.core.AuthenticationException';
}

export class BadCredentialsException extends AuthenticationException {
  static override readonly className: string =
    'org.springframework.security.authentication.BadCredentialsException';
}

export class UsernameNotFoundException extends AuthenticationException {
  static override readonly className: string =
    'org.springframework.security.core.userdetails.UsernameNotFoundException';
}
