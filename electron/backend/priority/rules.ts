import type { Backend } from '#backend/backend.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import type { PriorityRule } from '#shared/merge/plan-types.ts'

export interface RuleChange {
  readonly remove: PriorityRule[]
  readonly add: PriorityRule[]
}

/** Oldest first. */
export function storedPriorityRules({ db }: Backend, worldId: string): PriorityRule[] {
  return db
    .prepare<[string], PriorityRule>(
      'SELECT winner, loser FROM priority_rules WHERE world_id = ? ORDER BY id',
    )
    .all(worldId)
}

/** Returns the change that undoes it. */
export function changePriorityRules(
  backend: Backend,
  worldId: string,
  { remove, add }: RuleChange,
): RuleChange {
  const takesEffect = (sql: string): ((rule: PriorityRule) => boolean) => {
    const statement = backend.db.prepare(sql)
    return ({ winner, loser }) => statement.run(worldId, winner, loser).changes > 0
  }
  return inTransaction(backend, () => {
    const removed = remove.filter(
      takesEffect('DELETE FROM priority_rules WHERE world_id = ? AND winner = ? AND loser = ?'),
    )
    const added = add.filter(
      takesEffect('INSERT OR IGNORE INTO priority_rules (world_id, winner, loser) VALUES (?, ?, ?)'),
    )
    return { remove: added, add: removed }
  })
}
