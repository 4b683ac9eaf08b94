import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../../samples/index.ts';
import { labOn } from '../script/testing.ts';

const { run } = labOn(SAMPLES.bookshop);

const scripts = (cases) =>
  test.each(cases)('%s', async (_, script, expected) => expect(await run(script)).toEqual(expected));

const ANNA = 'Customer anna = em.find(Customer.class, 1L);';
const EVE = 'Customer eve = em.find(Customer.class, 5L);';
const FINN = 'Customer finn = new Customer(); finn.setName("Finn");';
const ORDER = 'Order order = em.find(Order.class, 1L);';
const CUSTOMERS = 'print(one("SELECT COUNT(c) FROM Customer c"));';
const LINES = 'print(one("SELECT COUNT(l) FROM OrderLine l"));';
const OTHER = 'EntityManager other = emf.createEntityManager();';
const OTHER_CHANGES_EVE = `${OTHER} other.getTransaction().begin(); other.find(Customer.class, 5L).setCredit(7); other.getTransaction().commit();`;

describe('find', () =>
  scripts([
    [
      'gives one instance for an identity, however it is reached',
      `${ANNA} print(anna == em.find(Order.class, 1L).getCustomer()); print(anna == one("SELECT c FROM Customer c WHERE c.id = 1"));`,
      ['true', 'true'],
    ],
    [
      'gives the subclass, and null for another',
      'print(em.find(Book.class, 6L) instanceof Ebook); print(em.find(Audiobook.class, 6L));',
      ['true', 'null'],
    ],
    [
      'a null attribute joins as its type says',
      'Author a = em.find(Author.class, 4L); print(a.getCountry() + a.getVersion());',
      ['null0'],
    ],
    [
      'an id can be asked for',
      'ParcelId id = new ParcelId(3L, 2); print(emf.getPersistenceUnitUtil().getIdentifier(em.find(Parcel.class, id)).equals(id));',
      ['true'],
    ],
    ['wants an id of the very type', 'em.find(Book.class, 1);', ['IllegalArgumentException']],
    ['takes an id class', 'print(em.find(Parcel.class, new ParcelId(3L, 2)).getCarrier());', ['Post']],
    [
      'takes an embedded id',
      'StockId id = new StockId(); id.setStore("York"); id.setBookId(4L); Stock s = em.find(Stock.class, id); print(s.getBook().getTitle() + s.getId().equals(id));',
      ['Winter Orchardtrue'],
    ],
    [
      'a lazy reference turns out to be of a subclass',
      'Book b = em.find(OrderLine.class, 3L).getBook(); print(((Ebook) b).getSizeKb());',
      ['5400'],
    ],
    [
      'a reference has its id without a row',
      'Book b = em.getReference(Book.class, 99L); print(b.getId()); b.getTitle();',
      ['99', 'EntityNotFoundException'],
    ],
    [
      'an unloaded reference fails once detached',
      `${ORDER} em.clear(); print(order.getCustomer().getId()); order.getCustomer().getName();`,
      ['1', 'LazyInitializationException'],
    ],
    [
      'loads the inverse side of a one-to-one',
      'LoyaltyCard card = em.find(LoyaltyCard.class, 2L); em.close(); print(card.getCustomer().getName());',
      ['Boris'],
    ],
  ]));

describe('persist', () =>
  scripts([
    [
      'draws an id above those in the data',
      `${FINN} em.persist(finn); print(finn.getId() > 5); ${CUSTOMERS} begin; commit; ${CUSTOMERS}`,
      ['true', '5', '6'],
    ],
    ['refuses a detached entity', `${EVE} em.clear(); em.persist(eve);`, ['EntityExistsException']],
    [
      'takes a detached entity without its id as new',
      `${EVE} em.clear(); eve.setId(null); eve.setEmail(null); begin; em.persist(eve); commit; ${CUSTOMERS}`,
      ['6'],
    ],
    [
      'inserts what is referred to first',
      `begin; ${FINN} Order o = new Order(); o.setCustomer(finn); em.persist(o); em.persist(finn); commit; ${CUSTOMERS}`,
      ['6'],
    ],
    [
      'fails at flush on a reference to a new entity',
      `begin; ${FINN} ${ORDER} order.setCustomer(finn); em.flush();`,
      ['IllegalStateException'],
    ],
    [
      'derives an id',
      'begin; Stock s = new Stock(); s.setId(new StockId()); s.getId().setStore("Bath"); s.setBook(em.find(Book.class, 5L)); em.persist(s); commit; print(s.getId().getBookId());',
      ['5'],
    ],
    [
      'brings back what was deleted',
      `begin; ${EVE} em.remove(eve); em.flush(); em.persist(eve); commit; ${CUSTOMERS}`,
      ['5'],
    ],
    [
      'works again after a rollback',
      `begin; ${FINN} em.persist(finn); em.flush(); rollback; begin; em.persist(finn); commit; ${CUSTOMERS}`,
      ['6'],
    ],
    [
      'lets a new entity take the id of a removed one',
      'begin; em.remove(em.find(Parcel.class, new ParcelId(1L, 1))); Parcel p = new Parcel(); p.setOrder(em.find(Order.class, 1L)); p.setParcelNo(1); em.persist(p); commit; print(one("SELECT p.carrier FROM Parcel p WHERE p.order.id = 1"));',
      ['null'],
    ],
  ]));

describe('flush', () =>
  scripts([
    [
      'leaves the version alone when nothing differs',
      'begin; Book b = em.find(Book.class, 1L); b.setPrice(new BigDecimal("18.5")); b.getTags().size(); commit; print(b.getVersion());',
      ['0'],
    ],
    [
      'raises the version for a subclass table and for a collection',
      'begin; Ebook b = em.find(Ebook.class, 6L); b.setSizeKb(1); em.flush(); b.getTags().add("x"); commit; print(b.getVersion());',
      ['2'],
    ],
    [
      'sees a change inside an embeddable',
      `begin; ${ANNA} anna.getAddress().setCity("Hull"); print(one("SELECT c.address.city FROM Customer c WHERE c.id = 1"));`,
      ['Hull'],
    ],
    [
      "follows the script's own collection",
      'begin; Set<String> tags = new HashSet<>(); em.find(Book.class, 1L).setTags(tags); tags.add("new"); commit; em.clear(); print(em.find(Book.class, 1L).getTags());',
      ['[new]'],
    ],
    [
      'waits for the commit in COMMIT mode',
      `em.setFlushMode(FlushModeType.COMMIT); begin; ${FINN} em.persist(finn); ${CUSTOMERS} commit; ${CUSTOMERS}`,
      ['5', '6'],
    ],
    ['refuses a changed id', `begin; ${EVE} eve.setId(50L); em.flush();`, ['PersistenceException']],
  ]));

describe('remove', () =>
  scripts([
    ['cascades, and deletes children first', `begin; ${ORDER} em.remove(order); commit; ${LINES}`, ['7']],
    [
      'deletes from every table of a subclass',
      'begin; em.remove(em.find(Book.class, 7L)); em.remove(em.find(OrderLine.class, 8L)); commit; print(one("SELECT COUNT(b) FROM Ebook b"));',
      ['1'],
    ],
    [
      'refuses a detached entity and ignores a new one',
      `${EVE} em.clear(); em.remove(new Customer()); print("ignored"); em.remove(eve);`,
      ['ignored', 'IllegalArgumentException'],
    ],
    [
      'is undone by a cascade from a list that still has it',
      `begin; ${ORDER} em.remove(order.getLines().get(0)); commit; ${LINES}`,
      ['9'],
    ],
    [
      'takes the orphans of a replaced list',
      `begin; ${ORDER} order.setLines(new ArrayList<>()); commit; ${LINES}`,
      ['7'],
    ],
    [
      'takes the orphan of a one-to-one',
      `begin; ${ANNA} anna.setCard(null); commit; print(em.find(LoyaltyCard.class, 1L));`,
      ['null'],
    ],
    [
      'keeps a child that has moved',
      `begin; ${ORDER} Order to = em.find(Order.class, 6L); OrderLine l = order.getLines().remove(0); l.setOrder(to); to.getLines().add(l); commit; ${LINES}`,
      ['9'],
    ],
    [
      'passes over an inverse list that still has it',
      'begin; em.find(Customer.class, 2L).getOrders().size(); em.remove(em.find(Order.class, 6L)); commit; print("gone");',
      ['gone'],
    ],
  ]));

describe('merge, refresh and detach', () =>
  scripts([
    [
      'merge cascades, removes orphans and adds new children',
      `${ORDER} order.getLines().remove(0); em.clear(); OrderLine l = new OrderLine(); l.setOrder(order); order.getLines().add(l); order.getLines().get(0).setQuantity(50); begin; em.merge(order); commit; print(l.getId()); print(one("SELECT SUM(l.quantity) FROM OrderLine l WHERE l.order.id = 1"));`,
      ['null', '50'],
    ],
    [
      'merge leaves what was not loaded',
      `${ORDER} em.clear(); begin; print(em.merge(order).getLines().size()); commit;`,
      ['2'],
    ],
    [
      'merge copies an embeddable',
      `${ANNA} em.clear(); print(em.merge(anna).getAddress() == anna.getAddress());`,
      ['false'],
    ],
    ['merge checks the version', `${EVE} em.clear(); ${OTHER_CHANGES_EVE} em.merge(eve);`, ['OptimisticLockException']],
    [
      'refresh cascades to what is loaded',
      `${ORDER} OrderLine l = order.getLines().get(0); l.setQuantity(9); em.refresh(order); print(l.getQuantity());`,
      ['1'],
    ],
    [
      'refresh does not cascade to what is not',
      'OrderLine l = em.find(OrderLine.class, 1L); l.setQuantity(9); em.refresh(l.getOrder()); print(l.getQuantity());',
      ['9'],
    ],
    [
      'detach cascades, and undoes a removal',
      `begin; ${ORDER} OrderLine l = order.getLines().get(0); em.remove(order); em.detach(order); commit; print(em.contains(l)); ${LINES}`,
      ['false', '9'],
    ],
  ]));

describe('locks', () =>
  scripts([
    ['need a transaction', `${EVE} em.lock(eve, LockModeType.OPTIMISTIC);`, ['TransactionRequiredException']],
    [
      'an optimistic one is checked at commit',
      `begin; ${EVE} em.lock(eve, LockModeType.READ); ${OTHER_CHANGES_EVE} commit;`,
      ['RollbackException'],
    ],
    [
      'a pessimistic one is checked at once',
      `${EVE} ${OTHER_CHANGES_EVE} begin; em.lock(eve, LockModeType.PESSIMISTIC_WRITE);`,
      ['OptimisticLockException'],
    ],
    [
      'a forced increment happens once, and the lock ends with the transaction',
      `begin; ${EVE} em.lock(eve, LockModeType.WRITE); print(em.getLockMode(eve)); em.flush(); commit; begin; print(eve.getVersion() + " " + em.getLockMode(eve));`,
      ['OPTIMISTIC_FORCE_INCREMENT', '1 NONE'],
    ],
    [
      'work on a joined hierarchy',
      'begin; print(em.getLockMode(em.find(Book.class, 6L, LockModeType.PESSIMISTIC_READ)));',
      ['PESSIMISTIC_READ'],
    ],
    [
      'an optimistic one needs a version',
      'begin; em.find(Parcel.class, new ParcelId(1L, 1), LockModeType.OPTIMISTIC);',
      ['PersistenceException'],
    ],
  ]));

describe('transactions', () =>
  scripts([
    [
      'an exception marks it, but a missing result does not',
      'begin; try { one("SELECT c FROM Customer c"); } catch (NonUniqueResultException e) { print(em.getTransaction().getRollbackOnly()); } try { em.contains("x"); } catch (IllegalArgumentException e) {} commit;',
      ['false', 'RollbackException'],
    ],
    [
      'a rollback detaches',
      `begin; ${EVE} eve.setCredit(3); em.flush(); rollback; print(em.contains(eve) + " " + em.find(Customer.class, 5L).getCredit());`,
      ['false 0'],
    ],
    [
      'another manager sees nothing before the commit, and nothing is lost by its looking',
      `begin; ${EVE} eve.setCredit(3); em.flush(); ${OTHER} print(other.find(Customer.class, 5L).getCredit()); commit; other.clear(); print(other.find(Customer.class, 5L).getCredit());`,
      ['0', '3'],
    ],
    ['a snapshot starts at the first read', `begin; ${OTHER_CHANGES_EVE} ${EVE} print(eve.getCredit());`, ['7']],
    [
      'and is kept',
      `begin; ${ANNA} ${OTHER_CHANGES_EVE} ${EVE} print(eve.getCredit()); commit; em.refresh(eve); print(eve.getCredit());`,
      ['0', '7'],
    ],
    [
      'but not for writes',
      `begin; ${EVE} ${OTHER_CHANGES_EVE} eve.setCredit(1); em.flush();`,
      ['OptimisticLockException'],
    ],
    [
      'nor under READ COMMITTED',
      `begin; em.createNativeQuery("SET TRANSACTION ISOLATION LEVEL READ COMMITTED").executeUpdate(); ${ANNA} ${OTHER_CHANGES_EVE} ${EVE} print(eve.getCredit());`,
      ['7'],
    ],
    [
      'two may not write at once',
      `begin; ${ANNA} anna.setCredit(1); em.flush(); try { ${OTHER_CHANGES_EVE} } catch (Exception e) {}`,
      [expect.stringMatching(/^LabError: .*Two transactions/)],
    ],
    [
      'it outlives its manager',
      `begin; ${EVE} eve.setCredit(3); em.close(); commit; print(emf.createEntityManager().find(Customer.class, 5L).getCredit()); em.clear();`,
      ['3', 'IllegalStateException'],
    ],
  ]));

test('a transaction that a script leaves open is rolled back', async () => {
  await run(`begin; ${FINN} em.persist(finn); em.flush();`);
  expect(await run(CUSTOMERS)).toEqual(['5']);
});

test('a fetch join keeps the order of the mapping', async () => {
  const moveFirstLine = 'begin; em.find(OrderLine.class, 4L).setQuantity(2); commit; em.clear();';
  const fetch = 'Order o = (Order) one("SELECT o FROM Order o JOIN FETCH o.lines WHERE o.id = 3"); em.close();';
  expect(await run(`${moveFirstLine} ${fetch} print(o.getLines());`)).toEqual([
    '[OrderLine#4, OrderLine#5, OrderLine#6]',
  ]);
});

test('paging leaves a fetched collection whole', async () => {
  const query = 'em.createQuery("SELECT DISTINCT o FROM Order o JOIN FETCH o.lines ORDER BY o.id", Order.class)';
  const page = `${query}.setFirstResult(2).setMaxResults(1).getResultList()`;
  expect(await run(`for (Order o : ${page}) print(o + " " + o.getLines().size());`)).toEqual(['Order#3 3']);
});
