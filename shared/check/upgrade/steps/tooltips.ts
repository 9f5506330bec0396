import { shortId, withNamespace } from '#shared/game/ids.ts'
import { isFalse } from '#shared/game/snbt-value.ts'
import { TOOLTIP_WRAPPERS } from '#shared/game/tooltip-wrappers.ts'
import { asNumber, asObject, isObject, oneOrMany, type Json, type JsonObject } from '#shared/json/value.ts'
import { idKey, objectAt, take } from '../json-edit.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'

const ADDITIONAL = [
  ...[
    'banner_patterns',
    'bees',
    'block_entity_data',
    'block_state',
    'bundle_contents',
    'charged_projectiles',
  ],
  ...[
    'container',
    'container_loot',
    'firework_explosion',
    'fireworks',
    'instrument',
    'map_id',
    'painting/variant',
  ],
  ...['pot_decorations', 'potion_contents', 'tropical_fish/pattern', 'written_book_content'],
]

const MESSAGE =
  'An item’s details are written more briefly, and what its tooltip hides is now listed in one place.'

export const tooltips: Step = {
  id: 'tooltips',
  since: '1.21.5',
  hint: /_tooltip|\b(?:modifiers|predicates|rgb|levels|song)["']?\s*:/,
  objects: {
    components(components, site) {
      const wrapped = Object.keys(components).filter((key) => isWrapped(key, components[key]))
      const [hideAll, hideMore] = [
        idKey(components, 'hide_tooltip'),
        idKey(components, 'hide_additional_tooltip'),
      ]
      if (wrapped.length === 0 && !hideAll && !hideMore) return
      const isRefused = hideAll ?? hideMore ?? wrapped.some((key) => TOOLTIP_WRAPPERS.get(shortId(key)))
      site.edit((isRefused ? rejected : ignored)(MESSAGE), () => {
        const hidden = [...wrapped.filter((key) => unwrap(components, key)), ...(hideMore ? ADDITIONAL : [])]
        for (const key of [hideAll, hideMore]) if (key) delete components[key]
        if (!hideAll && !hideMore && (hidden.length === 0 || site.use === 'test')) return
        const display = objectAt(
          components,
          idKey(components, 'tooltip_display') ?? 'minecraft:tooltip_display',
        )
        if (hideAll) display.hide_tooltip = true
        if (hidden.length > 0)
          display.hidden_components = [...oneOrMany(display.hidden_components), ...hidden.map(withNamespace)]
      })
    },
  },
}

function isWrapped(key: string, value: Json | undefined): boolean {
  const name = shortId(key)
  if (!TOOLTIP_WRAPPERS.has(name) || !isObject(value)) return false
  const field = TOOLTIP_WRAPPERS.get(name)
  if (value.show_in_tooltip !== undefined) return true
  // A block test has `predicates` of its own, and an enchantment may be called `levels`.
  if (field === 'predicates') return Array.isArray(value.predicates)
  if (field === 'levels') return asNumber(value.levels) === undefined && field in value
  return field !== undefined && field in value
}

/** Whether the component was hidden. */
function unwrap(components: JsonObject, key: string): boolean {
  const value = asObject(components[key]) ?? {}
  const shown = take(value, 'show_in_tooltip')
  components[key] = value[TOOLTIP_WRAPPERS.get(shortId(key)) ?? ''] ?? value
  return isFalse(shown)
}
