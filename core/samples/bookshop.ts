import type { Schema } from '../schema/format.ts';

export const bookshopSchema: Schema = {
  version: 1,
  package: 'com.example.bookshop',
  entities: [
    {
      name: 'Book',
      table: 'books',
      extends: 'BaseEntity',
      inheritance: 'joined',
      discriminatorColumn: 'book_type',
      attributes: [
        { name: 'isbn', type: 'String', column: { unique: true, length: 17 } },
        { name: 'title', type: 'String', column: { nullable: false } },
        { name: 'price', type: 'BigDecimal', column: { precision: 8, scale: 2 } },
        { name: 'genre', type: 'Genre', enumerated: 'string' },
        { name: 'published', type: 'LocalDate', column: { name: 'published_on' } },
        {
          name: 'authors',
          type: 'Author',
          relation: 'manyToMany',
          collection: 'set',
          joinTable: {
            name: 'book_authors',
            joinColumns: [{ name: 'book_id' }],
            inverseJoinColumns: [{ name: 'author_id' }],
          },
        },
        { name: 'reviews', type: 'Review', relation: 'oneToMany', mappedBy: 'book', cascade: ['all'] },
        {
          name: 'tags',
          type: 'String',
          collection: 'set',
          column: { name: 'tag' },
          joinTable: { name: 'book_tags', joinColumns: [{ name: 'book_id' }] },
        },
      ],
      namedQueries: [{ name: 'Book.byGenre', query: 'SELECT b FROM Book b WHERE b.genre = :genre ORDER BY b.title' }],
    },
    {
      name: 'Ebook',
      table: 'ebooks',
      extends: 'Book',
      attributes: [{ name: 'sizeKb', type: 'int', column: { name: 'size_kb' } }],
    },
    { name: 'Audiobook', table: 'audiobooks', extends: 'Book', attributes: [{ name: 'minutes', type: 'int' }] },
    {
      name: 'Author',
      table: 'authors',
      extends: 'BaseEntity',
      attributes: [
        { name: 'name', type: 'String', column: { nullable: false } },
        { name: 'country', type: 'String' },
        { name: 'books', type: 'Book', relation: 'manyToMany', collection: 'set', mappedBy: 'authors' },
      ],
    },
    {
      name: 'Review',
      table: 'reviews',
      extends: 'BaseEntity',
      attributes: [
        { name: 'book', type: 'Book', relation: 'manyToOne', fetch: 'lazy' },
        { name: 'stars', type: 'int' },
        { name: 'text', type: 'String', column: { name: 'body' } },
      ],
    },
    {
      name: 'Customer',
      table: 'customers',
      extends: 'BaseEntity',
      attributes: [
        { name: 'name', type: 'String', column: { nullable: false } },
        { name: 'email', type: 'String', column: { unique: true } },
        { name: 'credit', type: 'int' },
        { name: 'address', type: 'Address' },
        {
          name: 'card',
          type: 'LoyaltyCard',
          relation: 'oneToOne',
          fetch: 'lazy',
          cascade: ['all'],
          orphanRemoval: true,
        },
        { name: 'orders', type: 'Order', relation: 'oneToMany', mappedBy: 'customer' },
      ],
    },
    {
      name: 'LoyaltyCard',
      table: 'loyalty_cards',
      extends: 'BaseEntity',
      attributes: [
        { name: 'code', type: 'String', column: { unique: true } },
        { name: 'points', type: 'int' },
        { name: 'customer', type: 'Customer', relation: 'oneToOne', mappedBy: 'card' },
      ],
    },
    {
      name: 'Order',
      table: 'orders',
      extends: 'BaseEntity',
      attributes: [
        { name: 'customer', type: 'Customer', relation: 'manyToOne', fetch: 'lazy' },
        { name: 'placed', type: 'LocalDate', column: { name: 'placed_on' } },
        { name: 'status', type: 'OrderStatus', enumerated: 'string' },
        {
          name: 'lines',
          type: 'OrderLine',
          relation: 'oneToMany',
          mappedBy: 'order',
          orderBy: 'id',
          cascade: ['all'],
          orphanRemoval: true,
        },
        {
          name: 'parcels',
          type: 'Parcel',
          relation: 'oneToMany',
          mappedBy: 'order',
          orderBy: 'parcelNo',
          cascade: ['remove'],
        },
      ],
    },
    {
      name: 'OrderLine',
      table: 'order_lines',
      extends: 'BaseEntity',
      attributes: [
        { name: 'order', type: 'Order', relation: 'manyToOne', fetch: 'lazy' },
        { name: 'book', type: 'Book', relation: 'manyToOne', fetch: 'lazy' },
        { name: 'quantity', type: 'int' },
        { name: 'price', type: 'BigDecimal', column: { name: 'unit_price', precision: 8, scale: 2 } },
      ],
    },
    {
      name: 'Parcel',
      table: 'parcels',
      idClass: 'ParcelId',
      attributes: [
        { name: 'order', type: 'Order', relation: 'manyToOne', id: true, fetch: 'lazy' },
        { name: 'parcelNo', type: 'int', id: true, column: { name: 'parcel_no' } },
        { name: 'carrier', type: 'String' },
        { name: 'sent', type: 'LocalDate', column: { name: 'sent_on' } },
      ],
    },
    {
      name: 'Stock',
      table: 'stock',
      attributes: [
        { name: 'id', type: 'StockId', id: true },
        { name: 'book', type: 'Book', relation: 'manyToOne', mapsId: 'bookId', fetch: 'lazy' },
        { name: 'copies', type: 'int' },
      ],
    },
  ],
  embeddables: [
    {
      name: 'Address',
      attributes: [
        { name: 'street', type: 'String' },
        { name: 'city', type: 'String' },
      ],
    },
    {
      name: 'StockId',
      attributes: [
        { name: 'store', type: 'String' },
        { name: 'bookId', type: 'Long' },
      ],
    },
  ],
  mappedSuperclasses: [
    {
      name: 'BaseEntity',
      abstract: true,
      attributes: [
        { name: 'id', type: 'Long', id: true, generated: 'sequence' },
        { name: 'version', type: 'int', version: true },
      ],
    },
  ],
  enums: [
    { name: 'Genre', constants: ['FICTION', 'SCIENCE', 'HISTORY', 'POETRY'] },
    { name: 'OrderStatus', constants: ['NEW', 'PAID', 'SHIPPED', 'CANCELLED'] },
  ],
  classes: [
    {
      name: 'ParcelId',
      constructors: [
        [
          { name: 'order', type: 'Long' },
          { name: 'parcelNo', type: 'int' },
        ],
      ],
    },
    {
      name: 'BookSales',
      constructors: [
        [
          { name: 'title', type: 'String' },
          { name: 'copies', type: 'Long' },
        ],
      ],
    },
  ],
};

export { bookshopData } from './bookshop-data.ts';
