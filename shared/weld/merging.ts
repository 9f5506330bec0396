import type { JsonObject } from '#shared/json/value.ts'
import type { Outcome } from '#shared/merge/three-way/account.ts'
import type { Edit } from '#shared/merge/three-way/edit.ts'
import type { Spot } from '#shared/merge/three-way/spot.ts'
import type { Problem } from '#shared/problem.ts'
import type { CombineInput } from './combine-types.ts'
import type { Turn } from './run-order.ts'
import type { RuleResult } from './run-rule.ts'
import type { StartingPoint } from './starting-point.ts'
import type { Version } from './version.ts'

/** An edit that was made. Whether it lasts is only known when all have run. */
export interface Attempt extends Pick<Outcome, 'pack' | 'text' | 'where'> {
  readonly edit: Edit
}

/** The merge of one file while it is under way. */
export interface Merging {
  readonly input: CombineInput
  readonly vanilla: JsonObject | undefined
  readonly start: StartingPoint
  readonly versions: readonly Version[]
  readonly root: Spot
  readonly problems: Problem[]
  /** The `merge` rules that have run, by what they do. */
  readonly merges: Map<string, { readonly edit: Edit; readonly result: RuleResult }>
}

export interface PackTurn extends Turn {
  readonly version: Version
  readonly how: 'rules' | 'compared'
  run(): (Attempt | Outcome)[]
}
