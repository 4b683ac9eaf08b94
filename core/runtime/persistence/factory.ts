import type { Metamodel } from '../../schema/metamodel.ts';
import type { Mapping } from '../../sql/mapping/types.ts';
import type { Lease } from '../database/engine.ts';
import { EntityManager, type EntityManagerFactory } from './entity-manager.ts';
import { raise } from './exceptions.ts';
import { type Attributes, type Composite, Embeddable, Entity } from './objects.ts';
import { type Listener, Session, type Unit } from './session.ts';
import { SharedConnection } from './shared-connection.ts';

export class Factory implements EntityManagerFactory {
  readonly unit: Unit;
  /** In the order in which they were made. Those that are finished with are dropped. */
  managers: EntityManager[] = [];
  #open = true;

  constructor(mapping: Mapping, acquire: () => Promise<Lease>, grammar: Unit['grammar'], listener: Listener) {
    const { entities, mappedSuperclasses = [] } = mapping.metamodel.schema;
    const queries = [...entities, ...mappedSuperclasses].flatMap(({ namedQueries = [] }) => namedQueries);
    const namedQueries = new Map(queries.map((query) => [query.name, query]));
    this.unit = { mapping, connection: new SharedConnection(acquire), grammar, namedQueries, listener };
  }

  createEntityManager(properties: Iterable<readonly [string, unknown]> = []): EntityManager {
    this.#checkOpen();
    const manager = new EntityManager(new Session(this.unit), this, properties);
    if (this.managers.length % 64 === 63)
      this.managers = this.managers.filter(({ session }) => session.open || session.transaction);
    this.managers.push(manager);
    return manager;
  }

  newEntity<T extends object = Attributes>(name: string, attributes: Partial<T> = {}): Entity<T> {
    const type = this.getMetamodel().entities.get(name);
    if (!type || type.definition.abstract) raise('IllegalArgumentException', `${name} is not a concrete entity.`);
    return filled(new Entity<T>(type), attributes);
  }

  newEmbeddable<T extends object = Attributes>(name: string, attributes: Partial<T> = {}): Embeddable<T> {
    const type = this.getMetamodel().types.get(name);
    if (type?.kind !== 'embeddable') raise('IllegalArgumentException', `${name} is not an embeddable.`);
    return filled(new Embeddable<T>(type), attributes);
  }

  getMetamodel(): Metamodel {
    this.#checkOpen();
    return this.unit.mapping.metamodel;
  }

  isOpen(): boolean {
    return this.#open;
  }

  async close(): Promise<void> {
    this.#checkOpen();
    this.#open = false;
    for (const manager of this.managers) {
      if (manager.getTransaction().isActive()) await manager.getTransaction().rollback();
      if (manager.isOpen()) manager.close();
    }
  }

  #checkOpen(): void {
    if (!this.#open) raise('IllegalStateException', 'The EntityManagerFactory is closed.');
  }
}

function filled<T extends object, Made extends Composite<T>>(object: Made, attributes: Partial<T>): Made {
  for (const [name, value] of Object.entries(attributes)) object.set(name as keyof T & string, value as never);
  return object;
}
