import type { PlainJson } from '../model/values.ts'
import type { Ease, Setting, Track } from './model.ts'
import { OVERRIDE } from './modifiers.ts'

export function setting(attribute: string, value: PlainJson, modifier = OVERRIDE): Setting {
  return { attribute, modifier, value }
}

/** `values` are by tick. */
export function track(
  attribute: string,
  modifier: string,
  values: Readonly<Record<number, PlainJson>>,
  ease: Ease = 'linear',
): Track {
  const keyframes = Object.entries(values).map(([ticks, value]) => ({ ticks: Number(ticks), value }))
  return { attribute, modifier, ease, keyframes }
}
