import { shortId, splitId, withNamespace } from '#shared/game/ids.ts'
import { isFalse } from '#shared/game/snbt-value.ts'
import { TEXT_COLORS, type TextSpan, type TextStyle, type Translate } from '#shared/game/text.ts'
import { asArray, asNumber, asObject, asString, dig, oneOrMany, type Json } from '#shared/json/value.ts'
import { readableSpans, titleOf, vanillaName } from './names.ts'
import { component, nameOf, textOf } from './stack.ts'
import type { ItemStack } from './types.ts'

export interface Tooltip {
  readonly name: readonly TextSpan[]
  readonly lore: readonly (readonly TextSpan[])[]
  /** What the game adds by itself: enchantments, attributes and the like. */
  readonly extra: readonly (readonly TextSpan[])[]
}

const RARITY_COLORS = new Map(Object.entries({ uncommon: 'yellow', rare: 'aqua', epic: 'light_purple' }))
const NUMERALS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X']
const SLOT_HEADINGS = new Map(
  Object.entries({
    mainhand: 'When in Main Hand:',
    offhand: 'When in Off Hand:',
    hand: 'When held:',
    head: 'When on Head:',
    chest: 'When on Chest:',
    legs: 'When on Legs:',
    feet: 'When on Feet:',
    armor: 'When worn:',
  }),
)
/** A weapon shows these as totals, with the player's own amount added. */
const BASE_AMOUNTS = new Map(Object.entries({ base_attack_damage: 1, base_attack_speed: 4 }))

const line = (text: string, color: string): TextSpan[] => [{ text, color: TEXT_COLORS.get(color) }]

/** The tooltip as far as the item's own components decide it. The base item's defaults are not known here. */
export function tooltipOf(stack: ItemStack, translate: Translate): Tooltip {
  const hidden = oneOrMany(dig(component(stack, 'tooltip_display'), 'hidden_components')).map((id) =>
    withNamespace(asString(id) ?? ''),
  )
  const shown = (name: string): Json | undefined => {
    const value = component(stack, name)
    return hidden.includes(`minecraft:${name}`) || isFalse(dig(value, 'show_in_tooltip')) ? undefined : value
  }
  const styled = (text: Json | undefined, style: TextStyle): TextSpan[] =>
    readableSpans(text, translate).map((span) => ({ ...style, ...span }))
  const rarity = RARITY_COLORS.get(asString(component(stack, 'rarity')) ?? '') ?? 'white'
  return {
    name: styled(nameOf(stack) ?? vanillaName(stack.id, translate), {
      color: TEXT_COLORS.get(rarity),
      italic: component(stack, 'custom_name') !== undefined,
    }),
    lore: (asArray(shown('lore')) ?? []).map((text) =>
      styled(textOf(text), { color: TEXT_COLORS.get('dark_purple'), italic: true }),
    ),
    extra: [
      ...enchantmentLines(shown('enchantments') ?? shown('stored_enchantments'), translate),
      ...attributeLines(shown('attribute_modifiers')),
      ...(shown('unbreakable') ? [line('Unbreakable', 'blue')] : []),
    ],
  }
}

function enchantmentLines(enchantments: Json | undefined, translate: Translate): TextSpan[][] {
  return Object.entries(asObject(dig(enchantments, 'levels') ?? enchantments) ?? {}).flatMap(
    ([id, value]) => {
      const level = asNumber(value)
      if (level === undefined || id === 'show_in_tooltip') return []
      const { namespace, name } = splitId(id)
      const title = translate(`enchantment.${namespace}.${name}`) ?? titleOf(name)
      return [line(`${title} ${NUMERALS[level - 1] ?? level}`, name.endsWith('_curse') ? 'red' : 'gray')]
    },
  )
}

function attributeLines(attributes: Json | undefined): TextSpan[][] {
  const modifiers = (asArray(dig(attributes, 'modifiers') ?? attributes) ?? []).filter(
    (modifier) => dig(modifier, 'display', 'type') !== 'hidden',
  )
  const slotOf = (modifier: Json): string => asString(dig(modifier, 'slot')) ?? 'any'
  return [...new Set(modifiers.map(slotOf))].flatMap((slot) => [
    [],
    line(SLOT_HEADINGS.get(slot) ?? 'When equipped:', 'gray'),
    ...modifiers.filter((modifier) => slotOf(modifier) === slot).flatMap(modifierLine),
  ])
}

function modifierLine(modifier: Json): TextSpan[][] {
  const field = (name: string): string => shortId(dig(modifier, name))
  const amount = asNumber(dig(modifier, 'amount')) ?? 0
  const attribute = field('type').split('.').at(-1) ?? ''
  const rounded = (value: number): number => Math.round(value * 100) / 100
  const base = BASE_AMOUNTS.get(field('id'))
  if (base !== undefined) return [line(` ${rounded(base + amount)} ${titleOf(attribute)}`, 'dark_green')]
  if (amount === 0) return []
  const scale = attribute === 'knockback_resistance' ? 10 : 1
  const size = field('operation').includes('multipl') ? `${rounded(amount * 100)}%` : rounded(amount * scale)
  return [line(`${amount > 0 ? '+' : ''}${size} ${titleOf(attribute)}`, amount > 0 ? 'blue' : 'red')]
}
