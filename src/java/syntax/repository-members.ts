import type { Node } from './node.js';

const REPOSITORY = /^(?:Jpa|Mongo|List(?=Crud))?(Crud|PagingAndSorting)?Repository$/;

/** The methods that an interface inherits from Spring Data's repositories, written as Java. */
export function repositoryMembers(
  declaration: Node,
  declares: (name: string, count: number) => boolean,
): string[] {
  const parents = declaration.child('extends_interfaces')?.children[0].ofType('generic_type') ?? [];
  const parent = parents.find((each) => REPOSITORY.test(each.children[0].text.replace(/.*\./, '')));
  const [entity, id] = parent?.child('type_arguments')!.children.map(({ text }) => text) ?? [];
  const kind = parent?.children[0].text.replace(/.*\./, '') ?? '';
  if (!id || kind === 'Repository') return [];
  const many = `${/^(?:Crud|Paging)/.test(kind) ? 'Iterable' : 'java.util.List'}<${entity}>`;
  const methods = [
    [entity, 'save', `${entity} entity`],
    [many, 'saveAll', `Iterable<${entity}> entities`],
    [`java.util.Optional<${entity}>`, 'findById', `${id} id`],
    ['boolean', 'existsById', `${id} id`],
    [many, 'findAll', ''],
    [many, 'findAllById', `Iterable<${id}> ids`],
    ['long', 'count', ''],
    ['void', 'deleteById', `${id} id`],
    ['void', 'delete', `${entity} entity`],
    ['void', 'deleteAllById', `Iterable<${id}> ids`],
    ['void', 'deleteAll', `Iterable<${entity}> entities`],
    ['void', 'deleteAll', ''],
    ...(kind === 'JpaRepository'
      ? [
          [entity, 'saveAndFlush', `${entity} entity`],
          [many, 'saveAllAndFlush', `Iterable<${entity}> entities`],
          ...['getReferenceById', 'getById', 'getOne'].map((name) => [entity, name, `${id} id`]),
          ['void', 'flush', ''],
        ]
      : []),
  ];
  return methods
    .filter(([, name, parameter]) => !declares(name, parameter ? 1 : 0))
    .map(([result, name, parameter]) => `${result} ${name}(${parameter});`);
}
