import { isPlaced } from '../../game/items.ts'
import type { Builder } from '../builder.ts'
import { addBlocks } from './blocks.ts'
import { addBreaking } from './breaking.ts'
import { addCrops } from './crops.ts'
import { addPlacing } from './placing.ts'

const TICKS_A_SECOND = 20

/**
 * The functions that run blocks and crops with no other pack. Every name in them starts with the namespace, so
 * projects in one world do not meet. All state is on the entities, which are saved with their chunk.
 */
export function buildRuntime(build: Builder): void {
  const { ns, project } = build
  const placed = project.items.filter(isPlaced)
  if (project.runtime !== 'packwright' || placed.length === 0) return
  build.onLoad.push(`scoreboard objectives add ${ns}.data dummy`)
  addPlacing(build, placed)
  addBreaking(build, placed)
  const second = build.addFunction('runtime/second', [
    `scoreboard players set #clock ${ns}.data 0`,
    // Crops first: should a huge build reach the game's command limit, only the lighting is cut short.
    ...addCrops(build, placed),
    ...addBlocks(build, placed),
  ])
  build.onTick.push(
    `scoreboard players add #clock ${ns}.data 1`,
    `execute if score #clock ${ns}.data matches ${TICKS_A_SECOND}.. run function ${second}`,
  )
}
