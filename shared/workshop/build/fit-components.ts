import { splitId } from '#shared/game/ids.ts'
import { storedText } from '#shared/game/text.ts'
import { TOOLTIP_WRAPPERS } from '#shared/game/tooltip-wrappers.ts'
import { isAtLeast, type GameVersion } from '#shared/game/versions.ts'
import {
  asArray,
  asObject,
  asString,
  isObject,
  oneOrMany,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { componentName } from '../components.ts'
import { whyLacking, type IdKind } from '../game/ids.ts'

export interface Fitting {
  readonly game: GameVersion
  readonly namespace: string
  readonly jar?: PackFiles
  /** `reason` is a sentence without its full stop, such as "“weapon” needs Minecraft 1.21.5 or later". */
  leaveOut(component: string, reason: string, code?: string): void
  /** The component names something that only another pack or a mod can supply. */
  needsOther(component: string, id: string): void
}

type Components = Map<string, Json>

/**
 * Turns components from `modernise` into what `game` reads. One unknown name or id would cost the whole item, and
 * from 26.3 keep the world from opening, so whatever the game lacks is left out and named.
 */
export function fitComponents(modern: ReadonlyMap<string, Json>, fitting: Fitting): JsonObject {
  const all = new Map(modern)
  dropUnknownIds(all, fitting)
  if (isAtLeast(fitting.game, '26.3')) renameSwing(all, fitting)
  if (!isAtLeast(fitting.game, '1.21.11')) renameTridentAnimation(all, fitting)
  if (!isAtLeast(fitting.game, '1.21.5')) fitBeforeTooltipDisplay(all, fitting)

  const fitted: JsonObject = {}
  for (const [key, value] of all) {
    const name = key.replace(/^!/, '')
    const lacking = name.includes(':') ? 'belongs to a mod' : whyLacking('component', name, fitting.game)
    if (lacking) fitting.leaveOut(key, `“${name}” ${lacking}`)
    else
      fitted[`${key === name ? '' : '!'}minecraft:${name}`] = SOUNDED.has(name) ? inlineSounds(value) : value
  }
  return fitted
}

const SOUNDED = new Set(['consumable', 'equippable', 'kinetic_weapon', 'piercing_weapon'])

/** A sound named by a bare id must be one of the game's. Written out, any id loads, and a wrong one is silent. */
function inlineSounds(value: Json): Json {
  if (!isObject(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      key,
      key.endsWith('sound') && typeof member === 'string' ? { sound_id: member } : member,
    ]),
  )
}

function dropUnknownIds(all: Components, fitting: Fitting): void {
  const { game, jar, namespace } = fitting
  const isKnown = (component: string, kind: IdKind, value: Json | undefined): boolean => {
    const id = asString(value)
    if (id === undefined) return true
    const from = splitId(id.replace(/^#/, '')).namespace
    if (from === namespace) {
      fitting.leaveOut(component, `“${id}” is not part of this project`, 'id-missing')
      return false
    }
    const lacking = whyLacking(kind, id, game, jar)
    if (lacking) fitting.leaveOut(component, `“${id}” ${lacking}`)
    else if (from !== 'minecraft') fitting.needsOther(component, id)
    return !lacking
  }
  const edit = (
    name: string,
    change: (value: Json, known: (kind: IdKind, id?: Json) => boolean) => Json,
  ): void => {
    const value = all.get(name)
    if (value !== undefined)
      all.set(
        name,
        change(value, (kind, id) => isKnown(name, kind, id)),
      )
  }

  edit('attribute_modifiers', (value, known) => keep(value, (modifier) => known('attribute', modifier.type)))
  for (const name of ['enchantments', 'stored_enchantments'])
    edit(name, (value, known) =>
      Object.fromEntries(Object.entries(asObject(value) ?? {}).filter(([id]) => known('enchantment', id))),
    )
  edit('tool', (value, known) =>
    within(value, 'rules', (rules) =>
      keep(rules, ({ blocks }) => oneOrMany(blocks).every((id) => known('block', id))),
    ),
  )
  edit('consumable', (value, known) =>
    within(value, 'on_consume_effects', (list) =>
      (asArray(list) ?? []).map((entry) =>
        within(entry, 'effects', (effects) => keep(effects, (effect) => known('effect', effect.id))),
      ),
    ),
  )
  const wholly = (name: string, kind: IdKind, ids: Json | undefined): void => {
    if (!oneOrMany(ids).every((id) => isKnown(name, kind, id))) all.delete(name)
  }
  wholly('repairable', 'item', asObject(all.get('repairable'))?.items)
  if (isAtLeast(game, '1.21.11')) wholly('damage_type', 'damage_type', all.get('damage_type'))
  wholly('instrument', 'instrument', all.get('instrument'))
  wholly('jukebox_playable', 'jukebox_song', all.get('jukebox_playable'))
  for (const part of ['material', 'pattern'] as const)
    wholly('trim', `trim_${part}`, asObject(all.get('trim'))?.[part])
}

function keep(list: Json, test: (member: JsonObject) => boolean): Json {
  return asArray(list)?.filter((member) => !isObject(member) || test(member)) ?? list
}

function within(value: Json, key: string, change: (member: Json) => Json): Json {
  const member = asObject(value)?.[key]
  return isObject(value) && member !== undefined ? { ...value, [key]: change(member) } : value
}

function renameSwing(all: Components, fitting: Fitting): void {
  const swing = asObject(all.get('swing_animation'))
  if (!swing) return
  all.delete('swing_animation')
  if (swing.type === 'none')
    fitting.leaveOut('swing_animation', 'The swing “none” was removed in Minecraft 26.3')
  else if (!all.has('attack_animation')) all.set('attack_animation', swing)
}

/** Before there were spears, the trident's animation had their name. */
function renameTridentAnimation(all: Components, fitting: Fitting): void {
  const consumable = asObject(all.get('consumable'))
  if (consumable?.animation === 'trident') all.set('consumable', { ...consumable, animation: 'spear' })
  if (consumable?.animation === 'spear')
    fitting.leaveOut('consumable', 'The spear’s own animation needs Minecraft 1.21.11 or later')
}

function fitBeforeTooltipDisplay(all: Components, fitting: Fitting): void {
  const needsLater = (component: string, what: string): void =>
    fitting.leaveOut(component, `${what} needs Minecraft 1.21.5 or later`)
  const display = asObject(all.get('tooltip_display'))
  const hidden = (asArray(display?.hidden_components) ?? []).map((id) => componentName(asString(id) ?? ''))
  all.delete('tooltip_display')
  if (display?.hide_tooltip === true) all.set('hide_tooltip', {})
  for (const name of hidden)
    if (all.has(name) && !TOOLTIP_WRAPPERS.has(name)) needsLater('tooltip_display', `Hiding “${name}”`)

  for (const [name, wrapper] of TOOLTIP_WRAPPERS) {
    const value = all.get(name)
    const hide = hidden.includes(name)
    // Only the song must be wrapped even when it is shown. A list of block predicates must be, too.
    if (value === undefined || !(hide || name === 'jukebox_playable' || name.startsWith('can_'))) continue
    const inner = name.startsWith('can_') ? oneOrMany(value) : value
    all.set(name, {
      ...(wrapper ? { [wrapper]: inner } : asObject(value)),
      ...(hide && { show_in_tooltip: false }),
    })
  }

  const name = all.get('custom_name')
  if (name !== undefined) all.set('custom_name', storedText(name, fitting.game))
  const { can_destroy_blocks_in_creative: creative, ...tool } = asObject(all.get('tool')) ?? {}
  if (creative !== undefined) all.set('tool', tool)
  if (creative === false) needsLater('tool', 'Sparing blocks in creative mode')
  if (asObject(all.get('equippable'))?.slot === 'saddle' && all.delete('equippable'))
    needsLater('equippable', 'The saddle slot')
  const modifiers = all.get('attribute_modifiers')
  if (asArray(modifiers)?.some((modifier) => asObject(modifier)?.slot === 'saddle')) {
    all.set(
      'attribute_modifiers',
      keep(modifiers ?? [], ({ slot }) => slot !== 'saddle'),
    )
    needsLater('attribute_modifiers', 'The saddle slot')
  }
}
