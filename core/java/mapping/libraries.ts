import type { JavaFile } from '../notes.ts';

/** What well-known base classes add to the entities that extend them. They enter a schema only when one does. */
export const LIBRARY_FILES: readonly JavaFile[] = [
  {
    name: 'Spring Data JPA',
    text: `package org.springframework.data.jpa.domain;
      @MappedSuperclass abstract class AbstractPersistable<PK> { @Id @GeneratedValue PK id; }
      @MappedSuperclass abstract class AbstractAuditable<U, PK> extends AbstractPersistable<PK> {
        @ManyToOne U createdBy;
        java.util.Date createdDate;
        @ManyToOne U lastModifiedBy;
        java.util.Date lastModifiedDate;
      }`,
  },
  { name: 'Spring Data', text: 'package org.springframework.data.domain; abstract class AbstractAggregateRoot<A> {}' },
  { name: 'Spring HATEOAS', text: 'package org.springframework.hateoas; abstract class RepresentationModel<T> {}' },
  {
    name: 'Panache',
    text: `package io.quarkus.hibernate.orm.panache;
      abstract class PanacheEntityBase {}
      @MappedSuperclass abstract class PanacheEntity { @Id @GeneratedValue Long id; }`,
  },
];
