import { withNamespace } from '#shared/game/ids.ts'
import { storedText } from '#shared/game/text.ts'
import { isAtLeast } from '#shared/game/versions.ts'
import { asArray, sameJson, type Json, type JsonObject } from '#shared/json/value.ts'
import { modernise } from '../components.ts'
import { PLAIN_BASE } from '../create.ts'
import { FRAME_ITEM } from '../database/format.ts'
import { isPlaced } from '../game/items.ts'
import { nameFromId } from '../ids.ts'
import { customDataOf } from '../item-from-components.ts'
import type { ExternalItem, Item } from '../model/item.ts'
import { textComponent } from '../model/values.ts'
import type { Report } from '../problems.ts'
import { placingComponents, registrationId } from '../rdt/registrations.ts'
import { loreComponent, unwrapText } from '../text.ts'
import { withWeaponModifiers } from '../weapons/modifiers.ts'
import type { Builder, Stack } from './builder.ts'
import { fitComponents, type Fitting } from './fit-components.ts'
import { LACKS_FEATURE, warnIfForeign } from './fit-project.ts'
import { runtimeFrameTags } from './runtime/placing.ts'
import { songOf } from './songs.ts'
import { withoutOwnFonts } from './text.ts'

/** Their names would be coloured for a rarity that the custom item does not have. */
const RARE_BY_DEFAULT = [PLAIN_BASE, 'minecraft:command_block']

export function fittingFor(build: Builder, report: Report, fieldOf: (component: string) => string): Fitting {
  return {
    game: build.game,
    jar: build.jar,
    namespace: build.ns,
    leaveOut: (component, reason, code = LACKS_FEATURE) =>
      report.warning(fieldOf(component), code, `${reason}, so it is left out.`, 'The rest works without it.'),
    needsOther: (component, id) => warnIfForeign(report, fieldOf(component), id),
  }
}

function baseItemOf(build: Builder, item: Item): string {
  if (!isPlaced(item)) return item.base
  return item.block || build.project.runtime === 'packwright' ? FRAME_ITEM : PLAIN_BASE
}

export function modelOf(build: Builder, item: Item): string {
  return item.model || build.id(item.id)
}

/** Works the item out and reports what it loses in this version. Other steps read it from `build.stacks`. */
export function itemStack(build: Builder, item: Item): Stack {
  const { game, ns } = build
  const id = baseItemOf(build, item)
  const fieldOf = (name: string): string =>
    `${name in item.otherComponents ? 'otherComponents' : 'components'}.${name}`
  const own = fitComponents(
    ownComponents(item, id),
    fittingFor(build, build.report('items', item.id), fieldOf),
  )
  const song = songOf(build, item)
  const placing = placingOf(build, item)
  const components = {
    ...own,
    'minecraft:item_name': storedText(nameOf(build, item), game),
    ...(item.lore.length > 0 && {
      'minecraft:lore': item.lore.map((line) => storedText(withoutOwnFonts(loreComponent(line), ns), game)),
    }),
    'minecraft:item_model': modelOf(build, item),
    ...(song && { 'minecraft:jukebox_playable': isAtLeast(game, '1.21.5') ? song : { song } }),
    ...placing.components,
    'minecraft:custom_data': { ...customDataOf(item, ns), ...placing.customData },
  }
  return { id, components }
}

function ownComponents(item: Item, base: string): Map<string, Json> {
  const all = modernise({ ...item.otherComponents, ...item.components })
  const fillIn = (name: string, value: Json): void => {
    if (!all.has(name) && !all.has(`!${name}`)) all.set(name, value)
  }
  if (RARE_BY_DEFAULT.includes(base)) fillIn('rarity', 'common')
  if (all.has('food')) fillIn('consumable', {})
  if (all.has('max_damage')) {
    fillIn('damage', 0)
    all.set('max_stack_size', 1)
  }
  if (item.weapon)
    all.set(
      'attribute_modifiers',
      withWeaponModifiers(item.weapon, asArray(all.get('attribute_modifiers')) ?? []),
    )
  // Other generators place their blocks through these.
  if (isPlaced(item)) for (const name of ['container', 'entity_data']) all.delete(name)
  return all
}

function placingOf(build: Builder, item: Item): { components?: JsonObject; customData?: JsonObject } {
  if (!isPlaced(item)) return {}
  if (build.project.runtime === 'packwright')
    return { components: placingComponents(runtimeFrameTags(build.ns, item.id)) }
  const id = registrationId(build.ns, item.id)
  if (item.block) return { components: placingComponents(['rdt.block', id]) }
  const edible = item.components.food ?? item.components.consumable
  return {
    components: { ...(!edible && { 'minecraft:consumable': { consume_seconds: 999999 } }) },
    customData: { rdt: 'crop', id },
  }
}

/** A plain name goes through the lang file, so that a resource pack can translate it. */
function nameOf(build: Builder, { id, name }: Item): Json {
  if (name.rich !== undefined) return withoutOwnFonts(name.rich, build.ns)
  const { text: typed, rich: _, ...style } = name
  const text = typed.trim() === '' ? nameFromId(id) : typed
  // A translation treats % as a placeholder, and no escape is safe in every position.
  if (text.includes('%')) return textComponent({ ...style, text })
  const key = `item.${build.ns}.${id}`
  build.lang.set(key, text)
  return { translate: key, fallback: text, ...style }
}

export function usesOwnFont({ name, lore }: Item, namespace: string): boolean {
  return [name, ...lore].some(
    ({ rich }) => rich !== undefined && !sameJson(rich, withoutOwnFonts(rich, namespace)),
  )
}

export function externalStack(build: Builder, item: ExternalItem): Stack {
  const all = modernise({ custom_data: item.customData, ...item.components })
  const texts = { name: all.get('item_name'), lore: asArray(all.get('lore')) }
  const store = (text: Json): Json => storedText(unwrapText(text), build.game)
  if (texts.name !== undefined) all.set('item_name', store(texts.name))
  if (texts.lore) all.set('lore', texts.lore.map(store))
  const fitting = fittingFor(build, build.report('externalItems', item.id), (name) => `components.${name}`)
  return { id: withNamespace(item.base), components: fitComponents(all, fitting) }
}
