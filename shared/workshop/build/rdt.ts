import type { Item } from '../model/item.ts'
import type { BlockRegistration, CropRegistration } from '../model/patch.ts'
import type { Block, Crop } from '../model/placed.ts'
import { addCommand, registrationId, removeCommand } from '../rdt/registrations.ts'
import type { Builder } from './builder.ts'
import { containerCall } from './containers.ts'
import { addBlockDrops, addCropDrops } from './drops.ts'
import { itemTable } from './items.ts'
import { stageModel } from './models.ts'
import { modelOf } from './stacks.ts'

/** Registers the project's blocks and crops with Robot's Datapack Tools, if that is its runtime. */
export function buildRegistrations(build: Builder): void {
  if (build.project.runtime !== 'rdt') return
  for (const item of build.project.items) {
    const registration = item.block
      ? blockRegistration(build, item, item.block)
      : item.crop && cropRegistration(build, item, item.crop)
    if (!registration) continue
    build.libraries.add('rdt')
    build.onLoad.push(addCommand(registration, build.game))
  }
}

function blockRegistration(build: Builder, item: Item, block: Block): BlockRegistration {
  const hook = (event: string, ...commands: (string | undefined)[]): string =>
    build.addTypedFunction(`custom_blocks/${item.id}/on_${event}`, commands.join('\n')) ?? ''
  const { commands, interactable } = block
  return {
    kind: 'block',
    id: registrationId(build.ns, item.id),
    block: block.base,
    model: modelOf(build, item),
    type: block.facing,
    lootTable: addBlockDrops(build, item, block),
    item: block.dropsSelf === 'always' ? '' : itemTable(build, item.id),
    functions: {
      place: hook('place', containerCall(build, item, 'place'), commands.place),
      break: hook('break', containerCall(build, item, 'remove'), commands.break),
      tick: hook('tick', commands.tick),
    },
    placeSound: block.placeSound,
    interactable: interactable && {
      ...interactable,
      attack: hook('attack', interactable.attack),
      interact: hook('interact', interactable.interact),
    },
  }
}

function cropRegistration(build: Builder, item: Item, crop: Crop): CropRegistration {
  const { unripe, ripe } = addCropDrops(build, item, crop)
  return {
    kind: 'crop',
    id: registrationId(build.ns, item.id),
    stages: crop.stages.map(({ hitbox }, stage) => ({ model: stageModel(build, item, crop, stage), hitbox })),
    unripeLootTable: unripe,
    ripeLootTable: ripe,
  }
}

/** Late enough for a pack that registers from a function that it schedules at load. */
const PATCH_DELAY = '1s'

/** Patches replace registrations after every pack has loaded, so the order of the packs does not matter. */
export function buildPatches(build: Builder): void {
  const { patches } = build.project
  if (patches.length === 0) return
  build.libraries.add('rdt')
  const lines = patches.flatMap(({ registration, original }) => [
    removeCommand(registration),
    addCommand(registration, build.game, original),
  ])
  build.onLoad.push(`schedule function ${build.addFunction('patches', lines)} ${PATCH_DELAY}`)
}
