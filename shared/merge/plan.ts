import type { Plan, PlanInput } from './plan-types.ts'

export function planMerge({ game }: PlanInput): Plan {
  return { game, outputs: { data: new Map(), resource: new Map() }, problems: [] }
}
