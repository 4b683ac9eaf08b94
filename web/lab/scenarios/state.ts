import type { Scenario } from './scenario.ts';

const bulkUpdate = (afterwards: string) => `em.getTransaction().begin();
Customer anna = em.find(Customer.class, 1L);
System.out.println("Before: " + anna.getCredit());

em.createQuery("UPDATE Customer c SET c.credit = c.credit + 100")
    .executeUpdate();

${afterwards}
System.out.println("After: " + anna.getCredit());
em.getTransaction().commit();`;

const merge = (merging: string) => `Customer anna = em.find(Customer.class, 1L);
em.detach(anna);

em.getTransaction().begin();
${merging}
System.out.println("Managed: " + em.contains(anna));
anna.setCredit(99);
em.getTransaction().commit();

em.clear();
System.out.println("Stored: " + em.find(Customer.class, 1L).getCredit());`;

const lazyLines = (finding: string) => `${finding}
System.out.println("Status: " + order.getStatus());
em.close();

System.out.println("Lines: " + order.getLines().size());`;

/** What the persistence context holds, and when that is not what one thinks. */
export const STATE_SCENARIOS: readonly Scenario[] = [
  {
    id: 'stale-after-bulk-update',
    title: 'A stale entity after a bulk update',
    surprise: 'Everyone gets 100 more credit, yet Anna still has 25, even when she is found again.',
    reason:
      'A bulk `UPDATE` goes straight to the database. The persistence context does not hear of it, and `find` answers from there.',
    cure: '`refresh` the entities that you hold, or `clear` the context, after a bulk statement.',
    variants: [
      { label: 'Surprise', script: bulkUpdate('anna = em.find(Customer.class, 1L);') },
      { label: 'Cure', script: bulkUpdate('em.refresh(anna);') },
    ],
  },
  {
    id: 'merge-returns-a-copy',
    title: 'Merge returns another instance',
    surprise: 'Anna is merged and then changed, but the change is never saved.',
    reason: '`merge` copies the state onto a managed instance and returns that one. What you passed in stays detached.',
    cure: 'Go on with what `merge` returns.',
    variants: [
      { label: 'Surprise', script: merge('em.merge(anna);') },
      { label: 'Cure', script: merge('anna = em.merge(anna);') },
    ],
  },
  {
    id: 'lazy-after-close',
    title: 'A lazy collection after close',
    surprise: "The order's status can be read at any time, but its lines throw once the manager is closed.",
    reason: 'A collection is loaded on first use, through the persistence context. A detached entity has none.',
    cure: 'Load what you will need while the entity is managed, best with `JOIN FETCH`.',
    variants: [
      { label: 'Surprise', script: lazyLines('Order order = em.find(Order.class, 1L);') },
      {
        label: 'Cure',
        script: lazyLines(`Order order = em.createQuery("""
    SELECT DISTINCT o FROM Order o
    LEFT JOIN FETCH o.lines
    WHERE o.id = 1""", Order.class).getSingleResult();`),
      },
    ],
  },
];
