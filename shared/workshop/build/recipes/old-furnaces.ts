import { LIBRARIES } from '../../libraries.ts'
import type { Builder } from '../builder.ts'

/** Furnace NBT Recipes watches a furnace that has a marker with this tag on its floor, and clears the marker up. */
const MARKER = 'furnace_nbt_recipes.furnace'

const STEP = 0.1
/** A player in creative mode reaches five blocks. */
const STEPS = 52

/**
 * The library marks furnaces only when one is placed nearby, which leaves out all those that a world already has.
 * So each is marked when a player opens it, before anything can be put in.
 */
export function addOldFurnaceMarking(build: Builder): void {
  const { ns } = build
  const name = 'calls/furnace_nbt_recipes/opened'
  const steps = `#steps ${ns}.data`
  const furnaces = build.addData('tags/block', build.id('furnaces'), {
    values: ['minecraft:furnace', 'minecraft:blast_furnace', 'minecraft:smoker'],
  })
  const look = build.addFunction('calls/furnace_nbt_recipes/look', [
    `execute if block ~ ~ ~ #${furnaces} align xyz positioned ~0.5 ~ ~0.5 unless entity @e[type=marker,tag=${MARKER},distance=..0.7] run summon marker ~ ~ ~ {Tags:["${MARKER}"]}`,
    `scoreboard players remove ${steps} 1`,
    `execute if score ${steps} matches 1.. positioned ^ ^ ^${STEP} run function ${ns}:calls/furnace_nbt_recipes/look`,
  ])
  const opened = build.addFunction(name, [
    `advancement revoke @s only ${build.id(name)}`,
    `scoreboard objectives add ${ns}.data dummy`,
    `scoreboard players set ${steps} ${STEPS}`,
    `execute if score ${LIBRARIES['furnace-nbt-recipes'].loadScore} load.status matches 0.. anchored eyes positioned ^ ^ ^ anchored feet run function ${look}`,
  ])
  build.addData('advancement', build.id(name), {
    criteria: { used: { trigger: 'minecraft:default_block_use' } },
    rewards: { function: opened },
  })
}
