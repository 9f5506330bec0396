import table from '#resources/gamerules.json' with { type: 'json' }
import { appliesTo, isAtLeast, type GameVersion, type VersionSpan } from './versions.ts'

/** A row of resources/gamerules.json. Rules older than 1.20.4 have no `since`. */
export interface GameRuleRow extends VersionSpan {
  /** Its name since 1.21.11. A rule that was removed has none. */
  readonly id?: string
  readonly oldName?: string
  /** Its group on the game's own screen: chat, drops, misc, mobs, player, spawning or updates. */
  readonly category: string
  /** Under its newest name. Its type is the rule's type. */
  readonly default: boolean | number
  readonly min?: number
  readonly max?: number
  /** The old name meant the opposite: `disableRaids true` is `raids false`. */
  readonly inverted?: boolean
  /** The experiment without which the rule does not exist. */
  readonly feature?: string
}

export const GAME_RULES: readonly GameRuleRow[] = table

/** A rule as one version knows it. */
export interface GameRule extends GameRuleRow {
  /** The same in every version, so that a choice can be stored by it. */
  readonly key: string
  /** What to write after `gamerule`. */
  readonly name: string
  /** Whether `name` means the opposite of `key`. If so, `default` is already turned round. */
  readonly inverted: boolean
}

export function ruleKey({ id, oldName }: GameRuleRow): string {
  return id ?? oldName ?? ''
}

/** The ranges are those of 1.21.11. Earlier versions accept values outside them. */
export function gameRulesOf(game: GameVersion): GameRule[] {
  const hasIds = isAtLeast(game, '1.21.11')
  return GAME_RULES.filter((row) => appliesTo(row, game)).map((row) => {
    const key = ruleKey(row)
    const inverted = !hasIds && row.inverted === true
    return {
      ...row,
      key,
      name: hasIds ? key : (row.oldName ?? key),
      inverted,
      default: inverted ? !row.default : row.default,
    }
  })
}
