export const WORKER_FILE = 'sw.js';

export const DATABASE_CACHE = 'jpql-playground-database';

/** The database's own files, which are kept only once the page has asked for them. The groups leave out the hash. */
export const DATABASE_FILE = /\/assets\/(pglite|initdb|data-folder)-[\w-]+\.(wasm|data|bin)$/;
export const DATABASE_GLOBS = ['assets/{pglite,initdb,data-folder}-*.{wasm,data,bin}'];
