import type { Level } from '#backend/worlds/level.ts'
import { EXPERIMENTS } from '#shared/game/experiments.ts'

/** What the game and plug-in servers list among a world's packs by themselves. */
const isBuiltIn = (id: string): boolean => id.startsWith('file/') || id === 'paper' || EXPERIMENTS.has(id)

/** Mod loaders list each mod that has data as a pack: `create`, `mod:create`, `mod/create` or just `fabric`. */
export function modsOf({ enabledPacks }: Level): string[] {
  return enabledPacks.filter((id) => !isBuiltIn(id)).map((id) => id.replace(/^mod[:/]/, ''))
}
