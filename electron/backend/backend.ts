import type { Database } from 'better-sqlite3'
import { openDatabase } from './database/open.ts'
import { environmentOf, type Environment } from './environment.ts'

/** What every service takes first. Each thread has its own, on the same library. */
export interface Backend extends Environment {
  readonly db: Database
}

export function openBackend(environment: Environment = environmentOf()): Backend {
  return { ...environment, db: openDatabase(environment.home) }
}
