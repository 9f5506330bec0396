import type { Command } from 'commander'
import { currentMachine } from '#backend/environment.ts'
import { launcherJars } from '#backend/vanilla/jar-search.ts'
import { targetForVersion, type Target } from '#backend/vanilla/target.ts'

export interface TargetOptions {
  readonly game: string
  readonly vanilla?: string
}

const GAME_OPTION = ['--game <version>', 'the Minecraft version, such as 1.21.11'] as const
export const VANILLA_OPTION = [
  '--vanilla <jar>',
  "that version's client or server jar; by default, a launcher's",
] as const

export function withTargetOptions(command: Command): Command {
  return command.requiredOption(...GAME_OPTION).option(...VANILLA_OPTION)
}

export function targetOf({ game, vanilla }: TargetOptions): Target {
  return targetForVersion(game, { chosen: vanilla, candidates: () => launcherJars(currentMachine()) })
}
