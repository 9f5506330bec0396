import { parseSnbt } from '#shared/game/snbt.ts'
import { isObject } from '#shared/json/value.ts'
import { slotCount } from '../game/blocks.ts'
import type { Container, ContainerSlot, SlotFilter } from '../model/container.ts'
import type { Project } from '../model/project.ts'
import type { Report } from '../problems.ts'
import { checkId, checkNumber, checkText } from './values.ts'

/** Slots are numbered with a byte. */
const MOST_SLOTS = 128

const OPTIONS =
  /^(nope|not_vanilla_container|auto_handled_io|ioconfig_from_storage|nbt_items(\.on_(vehicle|passengers))?|hopper_protection_([1-9]|1\d))$/

export function verifyContainer(report: Report, container: Container, project: Project): void {
  const slots = container.block === '' ? MOST_SLOTS : slotsOfBlock(report, container, project)
  if (container.slots.length === 0)
    report.warning('slots', 'value-missing', 'No slot is set up, so nothing can go in or out.', 'Set one up.')
  container.slots.forEach((slot, index) => {
    const field = `slots.${index}`
    checkNumber(report, `${field}.slot`, slot.slot, { min: 0, max: slots - 1, whole: true })
    if (container.slots.findIndex((other) => other.slot === slot.slot) < index)
      report.error(`${field}.slot`, 'duplicate-slot', `Slot ${slot.slot} is set up twice.`, 'Remove one.')
    verifySlot(report, field, slot)
  })
  container.options.forEach((option, index) => {
    if (!OPTIONS.test(option))
      report.error(`options.${index}`, 'unknown-option', `ItemIO has no option “${option}”.`, 'Remove it.')
  })
}

function slotsOfBlock(report: Report, container: Container, project: Project): number {
  const block = project.items.find(({ id }) => id === container.block)?.block
  const slots = block ? slotCount(block.base) : 0
  if (slots === 0) {
    const remedy = 'Choose one of your blocks whose base is a barrel, a dropper or the like.'
    report.error(
      'block',
      'block-holds-no-items',
      `“${container.block}” is not a block that holds items.`,
      remedy,
    )
  }
  const first = project.containers.find(({ block }) => block === container.block)
  if (first && first !== container)
    report.error(
      'block',
      'block-taken',
      `The container “${first.id}” uses this block already.`,
      'Choose another.',
    )
  return slots || MOST_SLOTS
}

function verifySlot(report: Report, field: string, slot: ContainerSlot): void {
  if (slot.mode === 'gui') {
    if (slot.guiItem === '') checkId(report, `${field}.guiItem`, '', 'an item')
    return checkText(report, `${field}.guiLabel`, { text: slot.guiLabel })
  }
  if (slot.sides.length === 0)
    report.warning(
      `${field}.sides`,
      'slot-closed',
      'Every side is closed, so no cable reaches it.',
      'Open a side.',
    )
  if (slot.maxStackSize !== undefined)
    checkNumber(report, `${field}.maxStackSize`, slot.maxStackSize, { min: 1, whole: true })
  slot.filters.forEach((filter, index) => verifyFilter(report, `${field}.filters.${index}`, filter))
}

function verifyFilter(report: Report, field: string, filter: SlotFilter): void {
  if (filter.kind === 'items' && !filter.items.some(Boolean)) checkId(report, `${field}.items`, '', 'an item')
  if (filter.kind === 'tags' && filter.tags.length === 0) checkId(report, `${field}.tags`, '', 'a tag')
  if (filter.kind === 'tags' && !filter.tags.every((tag) => /^#?(minecraft:)?[a-z0-9_/]+$/.test(tag)))
    report.error(
      `${field}.tags`,
      'bad-id',
      'ItemIO knows only the game’s own tags.',
      'Choose one such as #logs.',
    )
  if (filter.kind === 'custom' && !isObject(parseSnbt(filter.snbt)))
    report.error(
      `${field}.snbt`,
      'bad-filter',
      'This is not a filter.',
      'Write it like {id:["minecraft:coal"]}.',
    )
}
