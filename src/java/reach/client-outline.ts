// The pieces of a service's client, which has the service's signatures and none of its code.
import type { JavaClass } from '../model/java-class.js';
import { ancestorsOf } from '../model/lookup.js';
import { decapitalized } from '../model/naming.js';
import { isService } from '../services/detect.js';
import { type Endpoint, endpointsOf } from '../services/endpoints.js';
import { classesIn } from '../services/wire-types.js';
import type { JavaMentions } from './mentions.js';
import type { Piece } from './outline.js';
import { memberKey, ways } from './ways.js';

/** The classes that a client needs for some of its methods, with the accessors that its beans are filled through. */
export function clientMentions(service: JavaClass, endpoints: readonly Endpoint[]): JavaMentions {
  const sent = endpoints.filter(({ refused, client }) => !refused && !client);
  const types = classesIn(
    sent.flatMap(({ parameters, result }) => [
      ...parameters.map(({ type }) => type),
      ...(result ? [result] : []),
    ]),
  );
  const classes = [
    ...ancestorsOf(service).filter(isService),
    ...endpoints.flatMap(({ client }) => client ?? []),
    ...types.map(({ owner }) => owner),
  ];
  const withOuter = (owner: JavaClass): JavaClass[] => [
    owner,
    ...(owner.outer ? withOuter(owner.outer) : []),
  ];
  const accessors = types
    .flatMap((type) => (type.kind === 'bean' ? type.properties() : []))
    .flatMap(({ field, getter, setter }) => (field || !setter ? [] : [getter!, setter]));
  return {
    names: new Set(),
    texts: [],
    uses: [],
    beans: [],
    classes: new Map(classes.map(({ unit }) => [unit.path!, service.node])),
    reaches: new Set([
      ...classes.flatMap(withOuter).map(({ name }) => ways.inClassName(name)),
      ...accessors.map(({ name }) => ways.onInstance(`${name}()`)),
    ]),
  };
}

/** `fields` are the service's own pieces for those. Only its constants can be reached. */
export function clientPieces(service: JavaClass, fields: readonly Piece[]): Piece[] {
  const names = new Set(endpointsOf(service).map(({ method }) => method.name));
  const methods = [...names].map((name): Piece => {
    const endpoints = endpointsOf(service).filter(({ method }) => method.name === name);
    const spelt = `${name}()`;
    const property = /^(?:get|is)(.+)/.exec(name)?.[1];
    return {
      key: memberKey(service.qualified, spelt),
      kind: 'method',
      location: endpoints[0].method.node!.location,
      ways: [
        ways.onInstance(spelt),
        ways.onClass(service.qualified, spelt),
        ...[name, ...(property ? [decapitalized(property)] : [])].map(ways.byName),
      ],
      members: [],
      mentions: () => clientMentions(service, endpoints),
    };
  });
  return [...fields, ...methods];
}
