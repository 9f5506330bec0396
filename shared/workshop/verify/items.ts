import { withNamespace } from '#shared/game/ids.ts'
import { getKey, isObject } from '#shared/json/value.ts'
import { hasDurability, isPlaced } from '../game/items.ts'
import type { ExternalItem, Item } from '../model/item.ts'
import type { Project } from '../model/project.ts'
import type { Report } from '../problems.ts'
import { verifyComponents, verifyOtherComponents } from './components.ts'
import { checkTextureName, verifyBlock, verifyCrop } from './placed.ts'
import { checkId, checkOptionalId, checkText } from './values.ts'
import { verifyStats } from './weapons.ts'

const MOST_LORE_LINES = 256

export function verifyItem(report: Report, item: Item, project: Project): void {
  if (!isPlaced(item)) verifyBaseItem(report, item.base)
  if (item.name.rich === undefined && item.name.text.trim() === '')
    report.warning(
      'name',
      'name-missing',
      'The item has no name, so one is made from its id.',
      'Type a name.',
    )
  checkText(report, 'name', item.name)
  item.lore.forEach((line, index) => checkText(report, `lore.${index}`, line))
  if (item.lore.length > MOST_LORE_LINES)
    report.error('lore', 'bad-text', `The game allows ${MOST_LORE_LINES} lines of lore.`, 'Remove some.')
  if (project.manual && item.category === '')
    report.note(
      'category',
      'category-missing',
      'Without a category it stays out of the manual.',
      'Give it one.',
    )
  if (item.model === '') checkTextureName(report, 'texture', item.texture)
  checkOptionalId(report, 'model', item.model, 'an item model')
  verifyCustomData(report, item, project.namespace)

  verifyComponents(report, item.components)
  verifyOtherComponents(report, item.otherComponents)
  if (hasDurability(item) && (item.components.max_stack_size ?? 1) > 1) {
    const message = 'An item that wears out cannot stack.'
    report.error('components.max_stack_size', 'stacks-and-wears', message, 'Set the stack size to 1.')
  }

  if (item.block && item.crop)
    report.error(
      'crop',
      'block-and-crop',
      'An item cannot place both a block and a crop.',
      'Remove one of them.',
    )
  if (item.block) verifyBlock(report, item.block, project.runtime)
  if (item.crop) verifyCrop(report, item.crop, project.runtime)
  if (item.weapon) verifyStats(report, 'weapon.stats', item.weapon.stats)
  if (item.song) {
    checkTextureName(report, 'song.sound', item.song.sound)
    checkText(report, 'song.title', { text: item.song.title })
  }
  verifyDatabaseRules(report, item)
}

function verifyBaseItem(report: Report, base: string): void {
  checkId(report, 'base', base, 'an item')
  if (withNamespace(base) === 'minecraft:air')
    report.error('base', 'bad-base-item', 'Air is not an item.', 'Choose another base item.')
}

function verifyCustomData(report: Report, { customData }: Item, namespace: string): void {
  for (const key of [namespace, 'smithed']) {
    const value = getKey(customData, key)
    if (value === undefined || isObject(value)) continue
    const message = `“${key}” holds the item’s identity, so it must be a group of values.`
    report.error(`customData.${key}`, 'bad-custom-data', message, 'Move this value under another name.')
  }
}

/** These do no harm in a pack built here, but the tools that share the database format refuse them. */
function verifyDatabaseRules(report: Report, { id, base }: Item): void {
  const refused = 'Other tools refuse an exported database with'
  if (id === 'heavy_workbench')
    report.warning('id', 'reserved-id', `${refused} this id: it is Smithed Crafter’s.`, 'Choose another id.')
  if (base === 'minecraft:deepslate')
    report.warning('base', 'bad-base-item', `${refused} deepslate as a base item.`, 'Choose another.')
}

export function verifyExternalItem(report: Report, { id, customData, base, components }: ExternalItem): void {
  if (Object.keys(customData).length === 0) {
    const message = 'Nothing tells this item from any other, so every item would count as it.'
    report.error('customData', 'value-missing', message, 'Enter the custom data that its pack gives it.')
  }
  if (id.startsWith('minecraft:'))
    report.error('id', 'bad-id', 'This id would hide one of the game’s items.', 'Use its pack’s namespace.')
  if (base !== '') verifyBaseItem(report, base)
  verifyOtherComponents(report, components)
}
