import { withNamespace, withoutDefaultNamespace } from '#shared/game/ids.ts'
import { TOOLTIP_WRAPPERS } from '#shared/game/tooltip-wrappers.ts'
import { asArray, asObject, asString, isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { componentsSchema, type Components } from './model/components.ts'
import { toPlain, type PlainObject } from './model/values.ts'
import { unwrapText } from './text.ts'

/** "minecraft:food" → "food", and "!minecraft:food" → "!food". */
export function componentName(key: string): string {
  return key.startsWith('!') ? `!${withoutDefaultNamespace(key.slice(1))}` : withoutDefaultNamespace(key)
}

export function hasForm(name: string): name is keyof Components {
  return Object.hasOwn(componentsSchema.shape, name)
}

/** Sorts components into those that a form can edit without losing anything, and the rest. */
export function splitComponents(all: JsonObject): { components: Components; otherComponents: PlainObject } {
  const entries = Object.entries(toPlain(all)).map(([key, value]) => {
    const name = componentName(key)
    const current =
      name === 'attribute_modifiers' && Array.isArray(value) ? value.map(renameAttribute) : value
    const fits = hasForm(name) && componentsSchema.safeParse({ [name]: current }).success
    return { fits, entry: [name, fits ? current : value] as const }
  })
  const those = (fitting: boolean): JsonObject =>
    Object.fromEntries(entries.filter(({ fits }) => fits === fitting).map(({ entry }) => entry))
  return { components: componentsSchema.parse(those(true)), otherComponents: toPlain(those(false)) }
}

/** Attributes lost their prefixes in 1.21.2. */
function renameAttribute(modifier: Json): Json {
  const type = asString(asObject(modifier)?.type)?.replace(/^(minecraft:)?(generic|player|zombie)\./, '')
  return type && isObject(modifier) ? { ...modifier, type: withNamespace(type) } : modifier
}

/** Rewrites components of 1.21 or later into the shape that they have in 1.21.11, under their short names. */
export function modernise(components: JsonObject): Map<string, Json> {
  const all = new Map(Object.entries(components).map(([key, value]) => [componentName(key), value]))
  const hidden = [...TOOLTIP_WRAPPERS.keys()].filter((name) => unwrap(all, name))
  const hideAll = all.delete('hide_tooltip')
  if (hidden.length > 0 || hideAll) {
    const display = asObject(all.get('tooltip_display'))
    const hidden_components = [...(asArray(display?.hidden_components) ?? []), ...hidden.map(withNamespace)]
    all.set('tooltip_display', { ...display, hidden_components, ...(hideAll && { hide_tooltip: true }) })
  }
  if (all.delete('fire_resistant')) all.set('damage_resistant', { types: '#minecraft:is_fire' })
  for (const [name, rewrite] of Object.entries(REWRITES)) {
    const value = all.get(name)
    if (value !== undefined) all.set(name, rewrite(value))
  }
  return all
}

/** Returns whether the component was hidden. */
function unwrap(all: Map<string, Json>, name: string): boolean {
  const value = all.get(name)
  if (!isObject(value)) return false
  const { show_in_tooltip: shown, ...rest } = value
  const inner = rest[TOOLTIP_WRAPPERS.get(name) ?? '']
  // A block predicate has a `predicates` key of its own, which is no list.
  const wrapped = inner !== undefined && !(name.startsWith('can_') && !Array.isArray(inner))
  all.set(name, wrapped ? inner : rest)
  return shown === false
}

const REWRITES: Readonly<Record<string, (value: Json) => Json>> = {
  attribute_modifiers: (value) => asArray(value)?.map(renameAttribute) ?? value,
  custom_model_data: (value) => (isObject(value) ? value : { floats: [value] }),
  custom_name: unwrapText,
  equippable: (value) => {
    if (!isObject(value) || value.model === undefined) return value
    const { model, ...rest } = value
    return { asset_id: model, ...rest }
  },
}
