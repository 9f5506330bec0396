import type { Backend } from '#backend/backend.ts'
import type { Choice } from '#shared/merge/plan-types.ts'

export function storedChoices(_backend: Backend, _worldId: string): ReadonlyMap<string, Choice> {
  return new Map()
}
