import type { Endpoint } from '../../java/services/endpoints.js';
import { classesIn, keyOf, type Scalar, type WireType } from '../../java/services/wire-types.js';
import { typesOf, type ReachedServices } from './reached.js';

type Schema = Record<string, unknown>;

const text = (format?: string): Schema => ({ type: 'string', ...(format && { format }) });

const SCALARS: Record<Scalar, Schema> = {
  text: text(),
  flag: { type: 'boolean' },
  int: { type: 'integer', format: 'int32' },
  long: { type: 'integer', format: 'int64' },
  double: { type: 'number', format: 'double' },
  decimal: { type: 'number' },
  bigInteger: { type: 'integer' },
  date: text('date-time'),
  timestamp: text('date-time'),
  calendar: text('date-time'),
  sqlDate: text('date'),
  sqlTime: text('time-local'),
  uuid: text('uuid'),
  bytes: { type: 'string', contentEncoding: 'base64' },
  any: {},
};

const TEMPORAL_FORMATS: Record<string, string | undefined> = {
  LocalDate: 'date',
  LocalTime: 'time-local',
  LocalDateTime: 'date-time-local',
  Instant: 'date-time',
  OffsetDateTime: 'date-time',
  ZonedDateTime: 'date-time',
  Duration: 'duration',
  Period: 'duration',
};

const PROBLEM: Schema = {
  type: 'object',
  description: 'A failure, as RFC 9457 has it.',
  properties: {
    title: text(),
    status: { type: 'integer' },
    detail: { ...text(), description: "The exception's message." },
    exception: { ...text(), description: "The full name of the exception's Java class." },
    exceptions: { type: 'array', items: text(), description: 'The classes above that, nearest first.' },
  },
};

const json = (schema: Schema, type = 'application/json'): Schema => ({ content: { [type]: { schema } } });
const reference = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });

const CURRENT_USER: Schema = {
  operationId: 'CurrentUser_get',
  tags: ['CurrentUser'],
  requestBody: { required: true, ...json({ type: 'object' }) },
  responses: {
    200: {
      description: 'Who is signed in.',
      ...json({
        type: 'object',
        properties: {
          value: {
            type: 'object',
            required: ['name'],
            properties: {
              name: text(),
              authorities: { type: 'array', items: text() },
              principal: {
                type: 'object',
                description: "The properties of the application's class for a user.",
              },
              principalClass: { ...text(), description: 'The full name of that class.' },
            },
          },
        },
      }),
    },
    204: { description: 'Nobody is signed in.' },
  },
};

class Schemas {
  readonly #names = new Map<string, string>();
  readonly components: Record<string, Schema> = { 'zulc.Problem': PROBLEM };

  constructor(types: readonly WireType[]) {
    const classes = classesIn(types);
    const shortName = (type: (typeof classes)[number]): string =>
      type.kind === 'bean' ? type.name : type.owner.binding.replaceAll('$', '');
    for (const type of classes) {
      const isShared = classes.some((other) => other !== type && shortName(other) === shortName(type));
      const name = isShared ? `${type.owner.unit.packageName}.${shortName(type)}` : shortName(type);
      this.#names.set(
        keyOf(type),
        name.replace(/[^\w.-]/g, (char) => `-${char.charCodeAt(0)}`),
      );
    }
    for (const type of classes) this.components[this.#names.get(keyOf(type))!] = this.#definitionOf(type);
  }

  #definitionOf(type: WireType & { kind: 'bean' | 'enum' }): Schema {
    if (type.kind === 'enum')
      return {
        ...text(),
        enum: type.owner.declarations.flatMap((node) =>
          node.type === 'enum_constant' ? node.get('name').text : [],
        ),
      };
    const properties = type
      .properties()
      .map(({ name, type: own, isPrimitive, isWriteOnly, field, setter }) => [
        name,
        {
          ...this.of(own, !isPrimitive),
          ...(isWriteOnly && { writeOnly: true }),
          ...(!field && !setter && { readOnly: true }),
        },
      ]);
    return { type: 'object', properties: Object.fromEntries(properties) };
  }

  of(type: WireType, isNullable: boolean): Schema {
    const schema = this.#required(type);
    if (!isNullable || !Object.keys(schema).length) return schema;
    return schema.type ? { ...schema, type: [schema.type, 'null'] } : { anyOf: [schema, { type: 'null' }] };
  }

  #required(type: WireType): Schema {
    switch (type.kind) {
      case 'scalar':
        return SCALARS[type.name];
      case 'temporal':
        return text(TEMPORAL_FORMATS[type.name]);
      case 'list':
      case 'set':
        return {
          type: 'array',
          items: this.#required(type.element),
          ...(type.kind === 'set' && { uniqueItems: true }),
        };
      case 'optional':
        return this.#required(type.element);
      case 'map':
        return { type: 'object', additionalProperties: this.of(type.element, true) };
      case 'refused':
        return {};
      default:
        return reference(this.#names.get(keyOf(type))!);
    }
  }
}

const isObjectType = ({ name }: { name: string }): boolean =>
  !/^(?:boolean|char|byte|short|int|long|float|double)$/.test(name);

/** Whether a service may change an argument of a type, so that the browser must be told its new state. */
export function isChangeable(type: WireType): boolean {
  return type.kind === 'bean'
    ? type.owner.node.type !== 'record_declaration'
    : type.kind === 'list' && isChangeable(type.element);
}

function operationOf({ path, parameters, result, declaredResult }: Endpoint, schemas: Schemas): Schema {
  const objectOf = (given: Endpoint['parameters']): Schema => ({
    type: 'object',
    properties: Object.fromEntries(
      given.map(({ name, type, declared }) => [name, schemas.of(type, isObjectType(declared))]),
    ),
  });
  const changeable = parameters.filter(({ type }) => isChangeable(type));
  const answer = {
    ...(result && { value: schemas.of(result, isObjectType(declaredResult)) }),
    ...(changeable.length > 0 && {
      arguments: { ...objectOf(changeable), description: 'Is copied into the objects that were passed.' },
    }),
  };
  return {
    operationId: path.replace('/', '_'),
    tags: [path.split('/')[0]],
    requestBody: {
      required: true,
      ...json({ ...objectOf(parameters), required: parameters.map(({ name }) => name) }),
    },
    responses: {
      ...(Object.keys(answer).length > 0 && {
        200: { description: 'The answer.', ...json({ type: 'object', properties: answer }) },
      }),
      ...(!result && { 204: { description: 'The call has no answer.' } }),
      default: {
        description: 'The call failed.',
        ...json(reference('zulc.Problem'), 'application/problem+json'),
      },
    },
  };
}

/** The methods that pages call, as an OpenAPI 3.1 document. */
export function openApiOf({ endpoints, asksForUser }: ReachedServices, title: string, url: string): Schema {
  const schemas = new Schemas(typesOf(endpoints));
  return {
    openapi: '3.1.0',
    info: { title, version: '1' },
    servers: [{ url }],
    paths: {
      ...Object.fromEntries(
        endpoints.map((endpoint) => [`/${endpoint.path}`, { post: operationOf(endpoint, schemas) }]),
      ),
      ...(asksForUser && { '/CurrentUser/get': { post: CURRENT_USER } }),
    },
    components: { schemas: schemas.components },
  };
}
