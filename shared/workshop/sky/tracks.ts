import type { PlainJson } from '../model/values.ts'
import { attributeOf } from './attributes.ts'
import { curveOf } from './easing.ts'
import type { Keyframe, Track } from './model.ts'
import { modifierOf } from './modifiers.ts'
import { mixValues } from './values.ts'

/** Two on one tick keep their order: the track arrives at the first and leaves from the second. */
export function inOrder(keyframes: readonly Keyframe[]): Keyframe[] {
  return keyframes.toSorted((a, b) => a.ticks - b.ticks)
}

/** The argument of a verified track at a time of the world. */
export function sampleTrack(track: Track, period: number | undefined, time: number): PlainJson {
  const keyframes = inOrder(track.keyframes)
  const [first, last] = [keyframes[0], keyframes.at(-1)]
  if (!first || !last) throw new Error('A track needs a keyframe')
  if (period !== undefined) {
    keyframes.unshift({ ...last, ticks: last.ticks - period })
    keyframes.push({ ...first, ticks: first.ticks + period })
  }
  const now = period === undefined ? time : time % period
  const from = keyframes.findLast(({ ticks }) => ticks <= now) ?? first
  const to = keyframes.find(({ ticks }) => ticks > now)
  if (!to || now <= from.ticks) return from.value
  const share = curveOf(track.ease)((now - from.ticks) / (to.ticks - from.ticks))
  return mixValues(
    modifierOf(attributeOf(track.attribute), track.modifier).shape,
    from.value,
    to.value,
    share,
  )
}
