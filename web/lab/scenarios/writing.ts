import type { Scenario } from './scenario.ts';

const replaceEve = (between: string) => `em.getTransaction().begin();
em.remove(em.find(Customer.class, 5L));
${between}
Customer evelyn = new Customer();
evelyn.setName("Evelyn");
evelyn.setEmail("eve@example.com");
em.persist(evelyn);

em.getTransaction().commit();
System.out.println("Saved " + evelyn.getName());`;

const replaceReviews = (removing: string) => `em.getTransaction().begin();
Book book = em.find(Book.class, 1L);

Review review = new Review();
review.setStars(3);
review.setBook(book);
${removing}book.getReviews().clear();
book.getReviews().add(review);
em.getTransaction().commit();

em.clear();
book = em.find(Book.class, 1L);
System.out.println("Reviews: " + book.getReviews().size());`;

const REPLACE_LINES = `em.getTransaction().begin();
Order order = em.find(Order.class, 1L);

OrderLine line = new OrderLine();
line.setQuantity(3);
line.setOrder(order);
order.getLines().clear();
order.getLines().add(line);
em.getTransaction().commit();

em.clear();
order = em.find(Order.class, 1L);
System.out.println("Lines: " + order.getLines().size());`;

const inverseSide = (owningSide: string) => `em.getTransaction().begin();
Customer eve = em.find(Customer.class, 5L);

Order order = new Order();
order.setStatus(OrderStatus.NEW);
${owningSide}eve.getOrders().add(order);
em.persist(order);
em.getTransaction().commit();
System.out.println("In memory: " + eve.getOrders().size());

em.refresh(eve);
System.out.println("Stored: " + eve.getOrders().size());`;

/** What a flush writes, and in which order. */
export const WRITING_SCENARIOS: readonly Scenario[] = [
  {
    id: 'remove-then-persist',
    title: 'Remove, then persist, hits a unique key',
    surprise: 'Eve is removed before her email is used again, yet the commit fails on a duplicate key.',
    reason: '`remove` and `persist` only queue work. The flush sends every `INSERT` before any `DELETE`.',
    cure: '`flush` after the `remove`, or update the existing row instead.',
    variants: [
      { label: 'Surprise', script: replaceEve('') },
      { label: 'Cure', script: replaceEve('em.flush();\n') },
    ],
  },
  {
    id: 'replace-one-to-many',
    title: 'Replacing a one-to-many',
    surprise: "A book's two reviews are replaced by one, and it ends up with three.",
    reason:
      'Taking a child out of a list deletes nothing, even with `cascade = ALL`. The old reviews still point at their book.',
    cure: 'Map it with `orphanRemoval = true`, as `Order.lines` is, or remove the old children yourself.',
    variants: [
      { label: 'Surprise', script: replaceReviews('') },
      { label: 'With orphanRemoval', script: REPLACE_LINES },
      { label: 'Cure', script: replaceReviews('for (Review old : book.getReviews()) {\n  em.remove(old);\n}\n') },
    ],
  },
  {
    id: 'inverse-side-only',
    title: 'Setting only the inverse side',
    surprise: "The order is in Eve's list and gets saved, but it belongs to nobody.",
    reason:
      '`Customer.orders` has `mappedBy`, so it only mirrors `Order.customer`. The foreign key is written from there.',
    cure: 'Always set the owning side. Set the inverse side too, so that the objects agree.',
    variants: [
      { label: 'Surprise', script: inverseSide('') },
      { label: 'Cure', script: inverseSide('order.setCustomer(eve);\n') },
    ],
  },
];
