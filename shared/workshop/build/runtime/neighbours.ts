import { OPPOSITE, type Direction } from '../../game/directions.ts'
import type { Builder } from '../builder.ts'
import { lootGrammar } from '../loot.ts'

// The two things that a placed block reads from the six cells around it: pistons and light.

const NEIGHBOURS: readonly { direction: Direction; x: number; y: number; z: number }[] = [
  { direction: 'up', x: 0, y: 1, z: 0 },
  { direction: 'down', x: 0, y: -1, z: 0 },
  { direction: 'north', x: 0, y: 0, z: -1 },
  { direction: 'south', x: 0, y: 0, z: 1 },
  { direction: 'west', x: -1, y: 0, z: 0 },
  { direction: 'east', x: 1, y: 0, z: 0 },
]

export function addPistonFollowing(build: Builder): void {
  const { ns } = build
  const tests = NEIGHBOURS.flatMap(({ direction, x, y, z }) => {
    const offset = [x, y, z].map((step) => `~${step || ''}`).join(' ')
    const test = (facing: Direction, extending: string): string =>
      `execute positioned ${offset} if block ~ ~ ~ moving_piston[facing=${facing}]{extending:${extending},source:0b} run return run function ${ns}:runtime/move_here`
    return [test(direction, '1b'), test(OPPOSITE[direction], '0b')]
  })
  build.addFunction('runtime/follow_piston', [
    '# A pushed or pulled block is at once a moving_piston in its new cell. One that moves away from here was ours.',
    ...tests,
    'return fail',
  ])
  build.addFunction('runtime/move_here', [`tag @s add ${ns}.moving`, 'tp @s ~ ~ ~', 'return 1'])
  build.onTick.push(
    `execute as @e[type=item_display,tag=${ns}.moving] at @s unless block ~ ~ ~ moving_piston run tag @s remove ${ns}.moving`,
  )
}

/** Every other level is enough to look right, at half the cost. */
const LIGHT_LEVELS = [15, 13, 11, 9, 7, 5, 3, 1]

export function addLighting(build: Builder): void {
  const { ns } = build
  const loot = lootGrammar(build.game)
  const tests = LIGHT_LEVELS.map((min) => {
    const terms = NEIGHBOURS.map(({ x, y, z }) =>
      loot.condition('location_check', {
        offsetX: x,
        offsetY: y,
        offsetZ: z,
        predicate: { light: { light: { min } } },
      }),
    )
    const predicate = build.addData(
      'predicate',
      `${ns}:runtime/light_${min}`,
      loot.condition('any_of', { terms }),
    )
    return `execute if predicate ${predicate} run return ${min}`
  })
  build.addFunction('runtime/measure_light', [...tests, 'return 0'])
  build.addFunction('runtime/light', [
    '# There is no light inside a solid block, so the display is given that of its brightest neighbour.',
    `execute store result score #light ${ns}.data run function ${ns}:runtime/measure_light`,
    `execute if score @s ${ns}.light = #light ${ns}.data run return 0`,
    `execute store result entity @s brightness.block int 1 run scoreboard players operation @s ${ns}.light = #light ${ns}.data`,
  ])
  build.onLoad.push(`scoreboard objectives add ${ns}.light dummy`)
}
