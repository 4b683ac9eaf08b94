import { keyOf as dataKey } from '../../../data/keys.ts';
import { PRIMITIVES as PRIMITIVE_TYPES } from '../../../schema/basic-types.ts';
import type { ConstructorParameter, ManagedDefinition } from '../../../schema/format.ts';
import { idAttributes } from '../../../schema/hierarchy.ts';
import { classNameOf, type Metamodel } from '../../../schema/metamodel.ts';
import type { Attribute, ClassType, EntityType, ManagedType, Type } from '../../../schema/types.ts';
import { mappingOf } from '../../../sql/mapping/mapping.ts';
import { capitalize } from '../../../wording.ts';
import { refuse } from '../../persistence/exceptions.ts';
import { dataOf, labelOf } from '../../persistence/identity.ts';
import { type Composite, Embeddable, Entity, type Field } from '../../persistence/objects.ts';
import { JavaClass, type Parameter, type Traits, type Value, WRAPPERS } from '../language/classes.ts';
import { zero } from '../language/conversions.ts';
import { KINDS } from '../language/numbers.ts';
import { box, joinTexts, keyOf, textOf } from '../language/objects.ts';
import { BOOL, primitive } from '../language/parameters.ts';
import { EnumClass } from '../library/enums.ts';
import { Bridge } from './bridge.ts';

/** The state of a plain class: a target of `SELECT NEW`, or an id class. */
type Fields = Map<string, Value>;

const bridges = new WeakMap<Metamodel, Bridge>();

/** The model's classes as a script sees them: constructors, getters and setters, since a schema holds no code. */
export function bridgeOf(metamodel: Metamodel): Bridge {
  const known = bridges.get(metamodel);
  if (known) return known;
  const bridge = new Bridge(metamodel);
  const types = [...metamodel.types.values()];
  for (const type of types) {
    if (type.kind === 'enum') bridge.classes.set(type.name, new EnumClass(type.className, type.definition.constants));
    else if (type.kind === 'class') bridge.classes.set(type.name, plainClass(type.className));
    else declareLineage(bridge, type.lineage);
  }
  for (const type of types) {
    if (type.kind === 'class') addPlainMembers(bridge, type);
    else if (type.kind !== 'enum') addManagedMembers(bridge, type);
  }
  bridges.set(metamodel, bridge);
  return bridge;
}

function declareLineage(bridge: Bridge, lineage: readonly ManagedDefinition[]): void {
  let superclass: JavaClass | undefined;
  for (const definition of lineage.toReversed()) {
    const { name } = definition;
    const className = classNameOf(bridge.metamodel.schema, definition);
    superclass =
      bridge.classes.get(name) ?? new JavaClass(className, superclass ? [superclass] : [], traitsOf(bridge, name));
    bridge.classes.set(name, superclass);
  }
}

function traitsOf(bridge: Bridge, name: string): Traits<Composite> {
  const { metamodel } = bridge;
  const type = metamodel.types.get(name);
  if (type?.kind === 'entity') {
    return {
      advice: 'An entity has only its getters and setters here, since a schema holds no code.',
      text: (object) => labelOf(mappingOf(metamodel), object as Entity),
      reveal: (object) => (type.subtypes.length > 0 ? object.initialize() : undefined),
    };
  }
  if (type?.kind !== 'embeddable') return {};
  const fieldsOf = (object: Composite): Fields =>
    new Map([...object.type.attributes].map(([key, attribute]) => [key, read(bridge, object, attribute)]));
  // An id has to define equals. Whether another embeddable does is not known, so it equals only itself.
  const isId = [...metamodel.entities.values()].some((entity) => idAttributes(entity).some((id) => id.type === type));
  return {
    text: (object) => recordText(name, fieldsOf(object)),
    ...(isId && { key: (object: Composite) => name + dataKey(dataOf(mappingOf(metamodel), object as Embeddable)) }),
  };
}

async function recordText(name: string, fields: Fields): Promise<string> {
  const parts: string[] = [];
  for (const [key, value] of fields) parts.push(`${key}=${await textOf(value)}`);
  return `${name}[${joinTexts(parts, ', ')}]`;
}

export function plainClass(className: string): JavaClass<Fields> {
  const javaClass: JavaClass<Fields> = new JavaClass<Fields>(className, [], {
    text: (fields) => recordText(javaClass.name, fields),
    key: (fields) =>
      `${className}(${joinTexts([...fields].map(([name, value]) => `${name}=${keyOf(box(value))}`).sort(), ',')})`,
  });
  return javaClass;
}

/** Takes an argument as it is, without loading it. */
function parameterFor(bridge: Bridge, type: Type, isPrimitive: boolean): Parameter<Value> {
  const javaClass = bridge.classOf(type);
  const kind = KINDS.find((each) => WRAPPERS[each] === javaClass);
  if (isPrimitive) return kind ? primitive(kind) : BOOL;
  return { name: javaClass.name, accepts: (value, boxing) => javaClass.accepts(value, boxing), convert: box };
}

function parameterNamed(bridge: Bridge, { type }: ConstructorParameter): Parameter<Value> {
  return parameterFor(bridge, bridge.metamodel.resolve(type), PRIMITIVE_TYPES.has(type));
}

function accessorNames(name: string, isBoolean: boolean, isRecordLike: boolean) {
  const suffixes = [capitalize(name), ...(isBoolean && /^is[A-Z]/.test(name) ? [name.slice(2)] : [])];
  const getters = suffixes.flatMap((suffix) => (isBoolean ? [`get${suffix}`, `is${suffix}`] : [`get${suffix}`]));
  return {
    getters: [...getters, ...(isRecordLike ? [name] : [])].join(' '),
    setters: suffixes.map((suffix) => `set${suffix}`).join(' '),
  };
}

/** A getter gives the same object for as long as the field is the same, which `==` can tell. */
const lastValues = new WeakMap<Composite, Map<string, { field: Field; value: Value }>>();

function remember(object: Composite, name: string, field: Field, value: Value): Value {
  const values = lastValues.get(object) ?? new Map();
  lastValues.set(object, values.set(name, { field, value }));
  return value;
}

function read(bridge: Bridge, object: Composite, { name, type, primitive: isPrimitive }: Attribute): Value {
  const field = object.fields.get(name) ?? null;
  if (isPrimitive) return bridge.toJava(field, type);
  const last = lastValues.get(object)?.get(name);
  return last && last.field === field ? last.value : remember(object, name, field, box(bridge.toJava(field, type)));
}

function write(bridge: Bridge, object: Composite, name: string, value: Value): void {
  const field = bridge.toField(value);
  object.fields.set(name, field);
  remember(object, name, field, box(value));
}

function addManagedMembers(bridge: Bridge, type: ManagedType): void {
  const javaClass = bridge.classOf(type) as JavaClass<Composite>;
  for (const attribute of type.attributes.values()) {
    const { name, type: attributeType } = attribute;
    const { getters, setters } = accessorNames(
      name,
      attributeType.kind === 'basic' && attributeType.family === 'boolean',
      type.kind === 'embeddable',
    );
    for (const getter of getters.split(' ')) javaClass.results.set(getter, bridge.classOf(attributeType));
    javaClass
      .method(getters, [], async (object) => {
        if (!object.fields.has(name)) await object.initialize();
        return read(bridge, object, attribute);
      })
      .method(setters, [parameterFor(bridge, attributeType, attribute.primitive)], async (object, value) => {
        await object.initialize();
        write(bridge, object, name, value);
      });
  }
  if (type.definition.abstract) return;
  for (const parameters of [[], ...(type.definition.constructors ?? []).filter(({ length }) => length > 0)])
    javaClass.creator(
      parameters.map((parameter) => parameterNamed(bridge, parameter)),
      (...args) => {
        const object = type.kind === 'entity' ? new Entity(type) : new Embeddable(type);
        for (const [index, { name }] of parameters.entries()) {
          if (!type.attributes.has(name))
            refuse(
              `The Lab cannot tell what this constructor does with ${name}. Use new ${javaClass.name}() and setters.`,
            );
          write(bridge, object, name, args[index] ?? null);
        }
        return bridge.object(object);
      },
    );
}

/** The type of an entity's id, which for a derived id is that of the entity it comes from. */
export function idTypeOf(metamodel: Metamodel, entity: EntityType, seen: readonly EntityType[] = []): Type | undefined {
  const idClass = entity.lineage.find((level) => level.idClass !== undefined)?.idClass;
  if (idClass !== undefined) return metamodel.resolve(idClass);
  const [only, second] = idAttributes(entity);
  if (!only || second || seen.includes(entity)) return undefined;
  return only.type.kind === 'entity' ? idTypeOf(metamodel, only.type, [...seen, entity]) : only.type;
}

function addPlainMembers(bridge: Bridge, type: ClassType): void {
  const { metamodel } = bridge;
  const javaClass = bridge.classOf(type) as JavaClass<Fields>;
  const constructors = type.definition.constructors ?? [];
  const owner = [...metamodel.entities.values()].find((entity) => idTypeOf(metamodel, entity) === type);
  const idParts = (owner ? idAttributes(owner) : []).map(({ name, type: part, definition }) => {
    const derived = part.kind === 'entity' ? idTypeOf(metamodel, part) : undefined;
    return { name, type: derived && 'className' in derived ? derived.className : definition.type };
  });
  const members = new Map([...idParts, ...constructors.flat()].map((member) => [member.name, member]));
  const initial = ({ type: name }: ConstructorParameter): Value => {
    const kind = KINDS.find((each) => each === name);
    return kind ? zero(kind) : name === 'boolean' ? false : null;
  };
  for (const [name, member] of members) {
    const { getters, setters } = accessorNames(name, member.type.toLowerCase() === 'boolean', true);
    javaClass
      .method(getters, [], (fields) => fields.get(name))
      .method(setters, [parameterNamed(bridge, member)], (fields, value) => void fields.set(name, value));
  }
  const more = owner ? [[], ...(constructors.some(({ length }) => length > 0) ? [] : [idParts])] : [];
  for (const parameters of [...constructors, ...more])
    javaClass.creator(
      parameters.map((parameter) => parameterNamed(bridge, parameter)),
      (...args) => {
        const fields: Fields = new Map([...members].map(([name, member]) => [name, initial(member)]));
        for (const [index, { name }] of parameters.entries()) fields.set(name, args[index] ?? null);
        return javaClass.wrap(fields);
      },
    );
}
