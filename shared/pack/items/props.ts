import { withNamespace } from '#shared/game/ids.ts'
import { isFalse } from '#shared/game/snbt-value.ts'
import { asString, dig } from '#shared/json/value.ts'
import { component, nameOf } from './stack.ts'
import type { ItemStack } from './types.ts'

/** An item that only works behind the scenes: a chest that hands out others, a screen's background or a marker. */
export function isProp(stack: ItemStack): boolean {
  if (dig(component(stack, 'custom_data'), 'itemio', 'gui')) return true
  const contents = component(stack, 'container') ?? component(stack, 'bundle_contents')
  const hasIdentity = ['custom_data', 'item_model', 'custom_model_data'].some((part) =>
    component(stack, part),
  )
  if (contents !== undefined && !hasIdentity) return true
  const hides = dig(component(stack, 'tooltip_display'), 'hide_tooltip') ?? component(stack, 'hide_tooltip')
  const hasNoTooltip = hides !== undefined && !isFalse(hides)
  const isInvisible = withNamespace(asString(component(stack, 'item_model')) ?? '') === 'minecraft:air'
  return (hasNoTooltip || isInvisible) && nameOf(stack) === undefined
}
