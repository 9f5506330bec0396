import type { Backend } from '#backend/backend.ts'

/** Holds the write lock throughout, so that a second Packwright cannot change the library in between. */
export function inTransaction<T>({ db }: Pick<Backend, 'db'>, work: () => T): T {
  return db.transaction(work).immediate()
}
