import type { Dataset } from '../data/dataset.ts';

/** Eve has no orders or card, Pia Lund no books and order 6 no lines. Nothing refers to book 5, so it can be removed. */
// biome-ignore format: a row to a line reads as a table.
export const bookshopData: Dataset = {
  Author: [
    { id: 1, version: 0, name: 'Mara Quill', country: 'Ireland' },
    { id: 2, version: 0, name: 'Tomas Reed', country: 'Canada' },
    { id: 3, version: 0, name: 'Yuki Arden', country: 'Japan' },
    { id: 4, version: 0, name: 'Omar Vale' },
    { id: 5, version: 0, name: 'Pia Lund', country: 'Sweden' },
  ],
  Book: [
    { id: 1, version: 0, isbn: '978-0-00-000001-9', title: 'The Salt Road', price: 18.5, genre: 'FICTION', published: '2019-04-02', authors: [1], tags: ['bestseller', 'sea'] },
    { id: 2, version: 0, isbn: '978-0-00-000002-6', title: 'Tides and Tables', price: 42, genre: 'SCIENCE', published: '2021-10-12', authors: [2, 3], tags: ['sea'] },
    { id: 3, version: 0, isbn: '978-0-00-000003-3', title: 'A Short History of Bridges', price: 27.9, genre: 'HISTORY', published: '2015-06-30', authors: [2] },
    { id: 4, version: 0, isbn: '978-0-00-000004-0', title: 'Winter Orchard', price: 18.5, genre: 'FICTION', published: '2023-01-17', authors: [1], tags: ['signed'] },
    { id: 5, version: 0, isbn: '978-0-00-000005-7', title: 'Collected Riddles', price: 9.99 },
  ],
  Ebook: [
    { id: 6, version: 0, isbn: '978-0-00-000006-4', title: 'Counting Stars', price: 12, genre: 'SCIENCE', published: '2022-03-08', authors: [3], tags: ['bestseller'], sizeKb: 5400 },
    { id: 7, version: 0, isbn: '978-0-00-000007-1', title: 'Paper Harbours', price: 6.5, genre: 'POETRY', published: '2024-05-21', authors: [4], tags: ['sea'], sizeKb: 820 },
  ],
  Audiobook: [
    { id: 8, version: 0, isbn: '978-0-00-000008-8', title: 'The Lantern Keeper', price: 24, genre: 'FICTION', published: '2024-11-05', authors: [1, 4], minutes: 615 },
  ],
  LoyaltyCard: [
    { id: 1, version: 0, code: 'LC-1001', points: 320 },
    { id: 2, version: 0, code: 'LC-1002', points: 0 },
    { id: 3, version: 0, code: 'LC-1003', points: 85 },
  ],
  Customer: [
    { id: 1, version: 0, name: 'Anna', email: 'anna@example.com', credit: 25, address: { street: '8 Mill Lane', city: 'York' }, card: 1 },
    { id: 2, version: 0, name: 'Boris', email: 'boris@example.com', credit: 0, address: { street: '15 Dock Street', city: 'Leeds' }, card: 2 },
    { id: 3, version: 0, name: 'Carla', email: 'carla@example.com', credit: 10, address: { street: '1 Abbey Walk', city: 'York' }, card: 3 },
    { id: 4, version: 0, name: 'Dev', email: 'dev@example.com', credit: 10, address: { street: '27 Hill Road', city: 'Bath' } },
    { id: 5, version: 0, name: 'Eve', email: 'eve@example.com', credit: 0 },
  ],
  Order: [
    { id: 1, version: 0, customer: 1, placed: '2025-01-08', status: 'SHIPPED' },
    { id: 2, version: 0, customer: 1, placed: '2025-02-14', status: 'PAID' },
    { id: 3, version: 0, customer: 2, placed: '2025-02-14', status: 'SHIPPED' },
    { id: 4, version: 0, customer: 3, placed: '2025-03-01', status: 'NEW' },
    { id: 5, version: 0, customer: 4, placed: '2025-03-03', status: 'NEW' },
    { id: 6, version: 0, customer: 2, placed: '2025-03-09', status: 'CANCELLED' },
  ],
  OrderLine: [
    { id: 1, version: 0, order: 1, book: 1, quantity: 1, price: 18.5 },
    { id: 2, version: 0, order: 1, book: 2, quantity: 1, price: 39 },
    { id: 3, version: 0, order: 2, book: 6, quantity: 1, price: 12 },
    { id: 4, version: 0, order: 3, book: 1, quantity: 3, price: 17 },
    { id: 5, version: 0, order: 3, book: 3, quantity: 1, price: 27.9 },
    { id: 6, version: 0, order: 3, book: 8, quantity: 1, price: 24 },
    { id: 7, version: 0, order: 4, book: 4, quantity: 2, price: 18.5 },
    { id: 8, version: 0, order: 4, book: 7, quantity: 1, price: 6.5 },
    { id: 9, version: 0, order: 5, book: 1, quantity: 1, price: 18.5 },
  ],
  Review: [
    { id: 1, version: 0, book: 1, stars: 5, text: 'Read it in one night.' },
    { id: 2, version: 0, book: 1, stars: 4 },
    { id: 3, version: 0, book: 2, stars: 3, text: 'Dense, but the charts help.' },
    { id: 4, version: 0, book: 6, stars: 5, text: 'Clear and short.' },
    { id: 5, version: 0, book: 3, stars: 2, text: 'Not short.' },
  ],
  Stock: [
    { id: { store: 'York', bookId: 1 }, book: 1, copies: 12 },
    { id: { store: 'York', bookId: 2 }, book: 2, copies: 0 },
    { id: { store: 'York', bookId: 4 }, book: 4, copies: 5 },
    { id: { store: 'Leeds', bookId: 1 }, book: 1, copies: 3 },
    { id: { store: 'Leeds', bookId: 3 }, book: 3, copies: 7 },
  ],
  Parcel: [
    { order: 1, parcelNo: 1, carrier: 'Post', sent: '2025-01-09' },
    { order: 3, parcelNo: 1, carrier: 'Courier', sent: '2025-02-15' },
    { order: 3, parcelNo: 2, carrier: 'Post', sent: '2025-02-18' },
  ],
};
