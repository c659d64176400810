import { fallbacks, Services } from '../../zk/services.js';
import { RuntimeException } from '../language/exceptions.js';
import type { Dynamic } from '../language/types.js';
import { HttpServletRequest, HttpSession } from './servlet.js';

export class BeansException extends RuntimeException {
  static override readonly className: string = 'org.springframework.beans.BeansException';
}

export class NoSuchBeanDefinitionException extends BeansException {
  static override readonly className: string =
    'org.springframework.beans.factory.NoSuchBeanDefinitionException';
}

/** Spring's container, as a view of the beans that the page has. */
export class ApplicationContext {
  /** `wanted` is a name or a class. */
  getBean(wanted: Dynamic, _type?: unknown): Dynamic {
    const name = typeof wanted === 'string' ? wanted : (wanted.name as string);
    const bean = Services.get(name);
    if (bean === null) throw new NoSuchBeanDefinitionException(`No bean named '${name}' available`);
    return bean;
  }

  containsBean(name: string): boolean {
    return Services.get(name) !== null;
  }
}

export class WebApplicationContextUtils {
  static getWebApplicationContext(_context?: unknown): ApplicationContext {
    return new ApplicationContext();
  }

  static getRequiredWebApplicationContext(_context?: unknown): ApplicationContext {
    return new ApplicationContext();
  }

  static getCurrentWebApplicationContext(): ApplicationContext {
    return new ApplicationContext();
  }
}

/** Makes one of the container's own objects a bean, and gives its name. */
export function containerBean(type: 'ApplicationContext' | 'HttpServletRequest' | 'HttpSession'): string {
  fallbacks.set(type, () => new { ApplicationContext, HttpServletRequest, HttpSession }[type]());
  return type;
}
