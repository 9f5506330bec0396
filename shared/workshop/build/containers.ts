import { storedText } from '#shared/game/text.ts'
import { asString } from '#shared/json/value.ts'
import { modernise } from '../components.ts'
import { DESTROY_TAG, externalFilter, heldItemPath, INIT_TAG, initCommands } from '../itemio.ts'
import type { Container, ContainerEntity, ContainerSlot } from '../model/container.ts'
import type { Item } from '../model/item.ts'
import { itemReferences } from '../references.ts'
import type { Builder } from './builder.ts'
import { fitComponents } from './fit-components.ts'
import { itemEntry, pool } from './loot.ts'
import { CELL_CENTRE, LEAVE_ALONE, shownItem } from './runtime/placing.ts'
import { fittingFor } from './stacks.ts'

/** What keeps each entity out of sight and out of the way. */
const HIDDEN: Readonly<Record<ContainerEntity, string>> = {
  marker: '',
  item_display: '',
  item_frame: ',Fixed:1b,Invisible:1b,Invulnerable:1b,Silent:1b',
  armor_stand: ',Marker:1b,Invisible:1b,Invulnerable:1b,NoGravity:1b',
}

/** Worth nothing, should one ever get out of the container. */
const GUI_BASE = 'minecraft:knowledge_book'
const GUI_ITEMS = '*[custom_data~{packwright:{gui:true}}]'
const CLEAR_DROPPED = `execute as @e[type=item,distance=..12] if items entity @s contents ${GUI_ITEMS} run kill @s`

/** The command, run at a block of `item`, that sets up or removes its container. Undefined when it has none. */
export function containerCall(build: Builder, item: Item, action: 'place' | 'remove'): string | undefined {
  const container = build.project.containers.find(({ block }) => block === item.id)
  return container && `function ${build.id(`containers/${container.id}/${action}`)}`
}

export function buildContainers(build: Builder): void {
  if (build.project.containers.length === 0) return
  build.libraries.add('itemio')
  // Empty tags add nothing to ItemIO's. They make the calls valid without it, and no release defines the second.
  for (const tag of [INIT_TAG, DESTROY_TAG]) build.addData('tags/function', tag, { values: [] })
  for (const container of build.project.containers) addContainer(build, container)
  warnOfWeakFilters(build)
}

function addContainer(build: Builder, container: Container): void {
  const { entity, id } = container
  const folder = `containers/${id}`
  const tag = `${build.ns}.container.${id}`
  const held = heldItemPath(entity, build.game)
  const gui = addGui(build, container, tag)

  const init = build.addFunction(`${folder}/init`, initCommands(build.project, container, build.game))
  const destroy = build.addFunction(`${folder}/destroy`, [
    `function #${DESTROY_TAG}`,
    gui && CLEAR_DROPPED,
    'kill @s',
  ])
  const create = build.addFunction(`${folder}/create`, [
    `data merge entity @s {Tags:${JSON.stringify([tag, ...LEAVE_ALONE])}${HIDDEN[entity]}}`,
    held && `data modify entity @s ${held} set value ${shownItem('minecraft:air')}`,
    `function ${init}`,
    gui && `function ${gui}`,
  ])
  const here = `@e[type=${entity},tag=${tag},distance=..0.5]`
  build.addFunction(`${folder}/place`, [
    `execute ${CELL_CENTRE} unless entity ${here} summon ${entity} run function ${create}`,
  ])
  build.addFunction(`${folder}/remove`, [`execute ${CELL_CENTRE} as ${here} run function ${destroy}`])
}

/** ItemIO keeps cables off these items but not players, so they are put back, and taken from whoever took them. */
function addGui(build: Builder, container: Container, tag: string): string | undefined {
  const refills = container.slots.flatMap((slot, index) => {
    if (slot.mode !== 'gui') return []
    const table = addGuiItem(build, container, slot, index)
    const place = `block ~ ~ ~ container.${slot.slot}`
    return `execute unless items ${place} * run loot replace ${place} loot ${table}`
  })
  if (refills.length === 0) return undefined
  const gui = build.addFunction(`containers/${container.id}/gui`, [
    ...refills,
    `clear @a[distance=..12] ${GUI_ITEMS}`,
    CLEAR_DROPPED,
  ])
  build.onTick.push(
    `execute as @e[type=${container.entity},tag=${tag}] at @s if entity @a[distance=..12] run function ${gui}`,
  )
  return gui
}

function addGuiItem(build: Builder, container: Container, slot: ContainerSlot, index: number): string {
  const shown = build.stackOf(slot.guiItem)
  const components = modernise({
    item_model: asString(shown.components['minecraft:item_model']) ?? shown.id,
    item_name: storedText({ text: slot.guiLabel }, build.game),
    rarity: 'common',
    custom_data: { itemio: { gui: true }, packwright: { gui: true } },
    ...(slot.guiLabel === '' && { tooltip_display: { hide_tooltip: true } }),
  })
  const fitting = fittingFor(build, build.report('containers', container.id), () => `slots.${index}.guiItem`)
  const entry = itemEntry(GUI_BASE, fitComponents(components, fitting), build.game)
  return build.addData('loot_table', build.id(`containers/${container.id}/gui_${slot.slot}`), {
    pools: [pool(entry)],
  })
}

function warnOfWeakFilters(build: Builder): void {
  for (const { entry, field, ref, active } of itemReferences(build.project)) {
    const external = build.project.externalItems.find(({ id }) => id === ref)
    if (!active || !field.includes('.filters.') || !external || !externalFilter(external).merge) continue
    const message = `“${ref}” has no standard id, and the filter for such items may let nothing pass in ItemIO 1.7.`
    build.report(entry.section, entry.id).warning(field, 'weak-filter', message, 'Try it in the game first.')
  }
}
