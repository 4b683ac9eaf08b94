import type { Metamodel, NamedType } from '../../../schema/metamodel.ts';
import type { CollectionType, Type } from '../../../schema/types.ts';
import { refuse } from '../../persistence/exceptions.ts';
import {
  Composite,
  type Field,
  type Item,
  isEntry,
  PersistentCollection,
  type Single,
} from '../../persistence/objects.ts';
import { TypedScalar } from '../../persistence/results.ts';
import {
  classOf,
  isObject,
  JavaClass,
  type JavaObject,
  OBJECT,
  stateOf,
  typeNameOf,
  type Value,
} from '../language/classes.ts';
import { box } from '../language/objects.ts';
import { ARRAY_LIST, COLLECTION, LIST, SET, SETS } from '../library/collections.ts';
import { ListStore, TableView } from '../library/containers.ts';
import { EnumClass } from '../library/enums.ts';
import { HashTable } from '../library/hash-table.ts';
import { MAP, MAPS } from '../library/maps.ts';
import { CLASS } from '../library/objects.ts';
import { CODEC_OF_CLASS, CODEC_OF_TYPE } from './scalars.ts';

const COLLECTION_CLASSES = { list: LIST, set: SET, collection: COLLECTION, map: MAP };

/** Takes values between a script and the entities of one model. It is given the model's classes by `modelClasses`. */
export class Bridge {
  /** By name in the schema, mapped superclasses included. */
  readonly classes = new Map<string, JavaClass>();
  readonly #objects = new WeakMap<Composite, JavaObject>();
  readonly #containers = new WeakMap<PersistentCollection, JavaObject>();
  readonly #collections = new WeakMap<JavaObject, PersistentCollection>();

  constructor(readonly metamodel: Metamodel) {}

  classOf(type: Type): JavaClass {
    if (type.kind === 'basic') return CODEC_OF_TYPE.get(type)?.javaClass ?? OBJECT;
    if (type.kind === 'collection') return COLLECTION_CLASSES[type.collection];
    return ('definition' in type && this.classes.get(type.name)) || OBJECT;
  }

  typeOf(javaClass: JavaClass): NamedType | undefined {
    const type = this.metamodel.byClassName(javaClass.qualifiedName);
    return type && this.classes.get(type.name) === javaClass ? type : undefined;
  }

  object(composite: Composite): JavaObject {
    const classOfType = () => this.classOf(composite.type);
    const object = this.#objects.get(composite) ?? {
      state: composite,
      // A reference may turn out to be of a subclass when it is loaded.
      get type() {
        return classOfType();
      },
    };
    this.#objects.set(composite, object);
    return object;
  }

  /** A number comes unboxed. */
  toJava(field: Field, type: Type): Value {
    if (field === null) return null;
    if (field instanceof Composite) return this.object(field);
    if (field instanceof PersistentCollection) return type.kind === 'collection' ? this.#container(field, type) : null;
    if (type.kind === 'basic') return CODEC_OF_TYPE.get(type)?.toJava(field) ?? null;
    if (type.kind === 'entityClass') return CLASS.wrap(this.classes.get(String(field)) ?? OBJECT);
    const javaClass = this.classOf(type);
    return javaClass instanceof EnumClass ? javaClass.named(String(field)) : String(field);
  }

  toField(value: Value): Field {
    if (!isObject(value) || !(COLLECTION.unwrap(value) ?? MAP.unwrap(value))) return this.#toSingle(value);
    return this.#collections.get(value) ?? this.#pair(value, new PersistentCollection(this.#itemsOf(value)));
  }

  /** As the argument of a query. */
  toTyped(value: Value): TypedScalar | Composite | null {
    if (value === null) return null;
    const [javaClass, state] = [classOf(value), stateOf(value)];
    if (state instanceof Composite) return state;
    const codec = CODEC_OF_CLASS.get(javaClass);
    if (codec) return new TypedScalar(codec.type, codec.toScalar(state));
    const type = this.typeOf(state instanceof JavaClass ? state : javaClass);
    if (type?.kind === 'enum' && typeof state === 'string') return new TypedScalar(type, state);
    if (type?.kind === 'entity') return new TypedScalar({ kind: 'entityClass', entity: type }, type.name);
    return refuse(`The database cannot be given a value of type ${typeNameOf(value)}.`);
  }

  #toSingle(value: Value): Single {
    const typed = this.toTyped(value);
    return typed instanceof TypedScalar ? typed.value : (typed as Single);
  }

  /** Follows the script's collection as it changes. */
  #itemsOf(value: Value): Iterable<Item> {
    const items = () =>
      MAP.unwrap(value)
        ?.entries()
        .map(({ key, value: element }): Item => [this.#toSingle(key), this.#toSingle(element)]) ??
      (COLLECTION.unwrap(value)?.values() ?? []).map((element) => this.#toSingle(element));
    return { [Symbol.iterator]: () => items().values() };
  }

  #pair(object: JavaObject, collection: PersistentCollection): PersistentCollection {
    this.#containers.set(collection, object);
    this.#collections.set(object, collection);
    return collection;
  }

  /** The script's collection, which from its first use on is what the entity holds. */
  #container(collection: PersistentCollection, type: CollectionType): JavaObject {
    const known = this.#containers.get(collection);
    if (known) return known;
    const store = type.collection === 'map' || type.collection === 'set' ? new HashTable('hash') : new ListStore();
    const object: JavaObject =
      store instanceof ListStore
        ? ARRAY_LIST.wrap(store)
        : type.key
          ? MAPS.hash.wrap(store)
          : SETS.hash.wrap(new TableView(store));
    const take = (items: Iterable<Item>) => {
      for (const item of items) {
        const [key, element] = isEntry(item) ? item : [null, item];
        const value = box(this.toJava(element, type.element));
        if (store instanceof ListStore) store.add(value);
        else if (type.key) store.put(box(this.toJava(key, type.key)), value);
        else store.put(value, true);
      }
      store.load = undefined;
      collection.items = this.#itemsOf(object);
    };
    if (collection.items) take(collection.items);
    else store.load = () => collection.load().then((items) => store.load && take(items));
    this.#pair(object, collection);
    return object;
  }
}
