import { ValueError } from '../../../sql/conversion.ts';
import type { EntityManager } from '../../persistence/entity-manager.ts';
import { LabError } from '../../persistence/exceptions.ts';
import { idOf } from '../../persistence/identity.ts';
import { Entity } from '../../persistence/objects.ts';
import type { Session } from '../../persistence/session.ts';
import type { Frame } from '../interpreter/machine.ts';
import { isObject } from '../language/classes.ts';
import { COLLECTION } from '../library/collections.ts';
import { entityView } from './entity-view.ts';
import { pendingActions } from './pending.ts';
import { type Identity, RowReader } from './row-reader.ts';
import type { EntityView, ManagerView, Step } from './trace.ts';

const SHOWN_MANAGERS = 6;
const SHOWN_ENTITIES = 25;
const SHOWN_ACTIONS = 12;

/** The variables that hold each object. */
type Names = Map<unknown, string[]>;
type Picture = Pick<Step, 'managers' | 'unmanaged'>;

/** Describes the persistence contexts after each step, without changing anything in them. */
export class Camera {
  readonly #sessions = new Map<Session, { number: number; name?: string; rows: RowReader }>();
  readonly #instances = new WeakMap<Entity, number>();
  /** A view that has not changed is shared between steps, which keeps a long trace small. */
  readonly #views = new Map<string, EntityView>();
  #instanceCount = 0;
  #lastShown: Entity[] = [];
  #lastPicture: Picture = { managers: [], unmanaged: [] };

  numberOf(session: Session): number {
    return this.#about(session).number;
  }

  async capture(managers: readonly EntityManager[], frame: Frame): Promise<Picture> {
    try {
      this.#lastPicture = await this.#capture(managers, frame);
    } catch (error) {
      // An entity may hold a value that has no place in a row, which is for the flush to report.
      if (!(error instanceof ValueError || error instanceof LabError)) throw error;
    }
    return this.#lastPicture;
  }

  async #capture(all: readonly EntityManager[], frame: Frame): Promise<Picture> {
    const names = namesIn(frame);
    const inUse = all
      .filter((em) => names.has(em) || em.session.open || em.session.transaction)
      .slice(0, SHOWN_MANAGERS);
    const previous = this.#lastShown;
    this.#lastShown = [];
    const managers: ManagerView[] = [];
    for (const em of inUse) managers.push(await this.#managerView(em, names));
    // Those that have just left a context are shown once more, so that one sees them go.
    const outside = [...new Set([...heldIn(frame), ...previous])].filter(
      (object) => !all.some(({ session }) => session.context.entryOf(object)),
    );
    const viewpoint = all.find(({ session }) => session.transaction?.writes.length) ?? all[0];
    return {
      managers,
      unmanaged: viewpoint ? await this.#entityViews(viewpoint.session, outside.slice(0, SHOWN_ENTITIES), names) : [],
    };
  }

  async #managerView(em: EntityManager, names: Names): Promise<ManagerView> {
    const { session } = em;
    const about = this.#about(session);
    about.name = names.get(em)?.[0] ?? about.name;
    const pending = pendingActions(session);
    const objects = [...session.context.entries()].map(({ object }) => object);
    const telling = [
      ...objects.filter((object) => names.has(object)),
      ...pending.slice(0, SHOWN_ACTIONS).map(({ object }) => object),
    ];
    const chosen = new Set([...new Set([...telling, ...objects.slice(0, SHOWN_ENTITIES)])].slice(0, SHOWN_ENTITIES));
    const shown = objects.filter((object) => chosen.has(object));
    this.#lastShown.push(...shown.filter(({ isLoaded }) => isLoaded));
    const { transaction } = session;
    return {
      number: about.number,
      name: about.name ?? `manager ${about.number + 1}`,
      open: session.open,
      transaction: !transaction ? 'none' : session.rollbackOnly ? 'rollbackOnly' : 'active',
      readsSnapshot: transaction?.copy !== undefined && transaction.writes.length === 0,
      entities: await this.#entityViews(session, shown, names),
      entityCount: objects.length,
      pending: pending
        .slice(0, SHOWN_ACTIONS)
        .map(({ kind, object, detail }) => ({ kind, subject: session.label(object), detail })),
      pendingCount: pending.length,
    };
  }

  async #entityViews(session: Session, objects: readonly Entity[], names: Names): Promise<EntityView[]> {
    const { rows } = this.#about(session);
    const identities = objects.map((object) => identityOf(session, object));
    await rows.read(identities.filter((identity) => identity !== undefined));
    return objects.map((object, index) => {
      const identity = identities[index];
      const instance = this.#instances.get(object) ?? ++this.#instanceCount;
      this.#instances.set(object, instance);
      const view = {
        instance,
        names: names.get(object) ?? [],
        ...entityView(session, object, identity && rows.rowOf(identity)),
      };
      const key = JSON.stringify(view);
      return this.#views.get(key) ?? this.#views.set(key, view).get(key) ?? view;
    });
  }

  #about(session: Session) {
    const about = this.#sessions.get(session) ?? {
      number: this.#sessions.size,
      name: undefined,
      rows: new RowReader(session),
    };
    this.#sessions.set(session, about);
    return about;
  }
}

function identityOf(session: Session, object: Entity): Identity | undefined {
  const id = session.context.entryOf(object)?.id ?? idOf(session.mapping, object);
  return id && { entity: session.mapping.entity(object.type), id };
}

function namesIn(frame: Frame): Names {
  const names: Names = new Map();
  for (const [{ name }, value] of frame)
    if (isObject(value)) names.set(value.state, [...(names.get(value.state) ?? []), name]);
  return names;
}

/** The entities in variables, and then the first few in each variable's collection. */
function heldIn(frame: Frame): Entity[] {
  const values = [...frame.values()];
  const elements = values.flatMap((value) => COLLECTION.unwrap(value)?.values().slice(0, SHOWN_ENTITIES) ?? []);
  return [...values, ...elements].flatMap((value) =>
    isObject(value) && value.state instanceof Entity ? [value.state] : [],
  );
}
