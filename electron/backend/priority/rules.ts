import type { Backend } from '#backend/backend.ts'
import type { PriorityRule } from '#shared/merge/plan-types.ts'

export function storedPriorityRules(_backend: Backend, _worldId: string): PriorityRule[] {
  return []
}
