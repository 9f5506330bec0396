import type { Bezier, Ease } from './model.ts'

/** From the share of the time that has passed to the share of the way that is done. */
export type Curve = (time: number) => number

const back =
  (pull: number): Curve =>
  (t) =>
    t * t * ((pull + 1) * t - pull)

const elastic =
  (wavelength: number): Curve =>
  (t) =>
    t === 0 ? 0 : 2 ** (10 * (t - 1)) * Math.cos((20 * Math.PI * (t - 1)) / wavelength)

/** Parabolas of falling height, as [where it ends, its middle, its lowest value], in elevenths of the time. */
const BOUNCES = [
  [4, 0, 0],
  [8, 6, 0.75],
  [10, 9, 0.9375],
  [11, 10.5, 0.984375],
] as const

function bounce(t: number): number {
  const at = 11 * (1 - t)
  const [, middle, lowest] = BOUNCES.find(([end]) => at <= end) ?? BOUNCES[3]
  return 1 - lowest - (at - middle) ** 2 / 16
}

/** The "in" curve of each family, and the one that its "in and out" is made of where that differs. */
const FAMILIES: Readonly<Record<string, readonly [label: string, curve: Curve, half?: Curve]>> = {
  sine: ['Gentle', (t) => 1 - Math.cos((t * Math.PI) / 2)],
  quad: ['Mild', (t) => t ** 2],
  cubic: ['Firm', (t) => t ** 3],
  quart: ['Strong', (t) => t ** 4],
  quint: ['Very strong', (t) => t ** 5],
  expo: ['Sudden', (t) => (t === 0 ? 0 : 2 ** (10 * (t - 1)))],
  circ: ['Round', (t) => 1 - Math.sqrt(1 - t * t)],
  back: ['Overshooting', back(1.70158), back(1.70158 * 1.525)],
  elastic: ['Springy', elastic(3), elastic(4.5)],
  bounce: ['Bouncy', bounce],
}

export const EASINGS: ReadonlyMap<string, { readonly label: string; readonly curve: Curve }> = new Map([
  ['linear', { label: 'Steady', curve: (t: number) => t }],
  ['constant', { label: 'Jump', curve: () => 0 }],
  ...Object.entries(FAMILIES).flatMap(([family, [label, curve, half = curve]]) => {
    const out: Curve = (t) => 1 - curve(1 - t)
    const both: Curve = (t) => (t < 0.5 ? half(2 * t) / 2 : 1 - half(2 - 2 * t) / 2)
    return [
      [`in_${family}`, { label: `${label} start`, curve }],
      [`out_${family}`, { label: `${label} end`, curve: out }],
      [`in_out_${family}`, { label: `${label} start and end`, curve: both }],
    ] as const
  }),
])

function bezier([x1, y1, x2, y2]: Bezier): Curve {
  const along = (first: number, second: number, s: number): number =>
    3 * s * (1 - s) * ((1 - s) * first + s * second) + s ** 3
  return (time) => {
    // With both x from 0 to 1 the curve never turns back, so halving finds the point.
    let [low, high] = [0, 1]
    while (high - low > 1e-9) {
      const middle = (low + high) / 2
      if (along(x1, x2, middle) < time) low = middle
      else high = middle
    }
    return along(y1, y2, low)
  }
}

/** An unknown name, which never reaches a pack, is drawn as a straight line. */
export function curveOf(ease: Ease): Curve {
  return typeof ease === 'string' ? (EASINGS.get(ease)?.curve ?? ((t) => t)) : bezier(ease)
}
