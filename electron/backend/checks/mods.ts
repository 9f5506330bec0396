import type { Level } from '#backend/worlds/level.ts'

/** What the game and plug-in servers list among a world's packs by themselves. */
const BUILT_IN =
  /^(file\/.*|vanilla|paper|bundle|trade_rebalance|redstone_experiments|minecart_improvements|winter_drop|update_1_2[01])$/s

/** Mod loaders list each mod that has data as a pack: `create`, `mod:create`, `mod/create` or just `fabric`. */
export function modsOf({ enabledPacks }: Level): string[] {
  return enabledPacks.filter((id) => !BUILT_IN.test(id)).map((id) => id.replace(/^mod[:/]/, ''))
}
