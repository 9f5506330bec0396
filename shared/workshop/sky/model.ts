import { z } from 'zod'
import { plainJsonSchema } from '../model/values.ts'

/** Environment attributes and timelines came with this version. */
export const FIRST_SKY_VERSION = '1.21.11'
export const DAY_TICKS = 24_000

export const DIMENSIONS = ['overworld', 'the_nether', 'the_end'] as const
export type Dimension = (typeof DIMENSIONS)[number]

const settingSchema = z.strictObject({
  /** Without `minecraft:`, such as `visual/sky_color`. */
  attribute: z.string(),
  modifier: z.string(),
  /** The modifier's argument, in the shape that the modifier asks for. */
  value: plainJsonSchema,
})
export type Setting = z.infer<typeof settingSchema>

/** One of the game's own dimensions or biomes, with what the project changes there. */
const placeSchema = z.strictObject({
  kind: z.enum(['dimension', 'biome']),
  /** Without `minecraft:`. */
  id: z.string(),
  settings: z.array(settingSchema),
})
export type Place = z.infer<typeof placeSchema>

const bezierSchema = z.tuple([z.number(), z.number(), z.number(), z.number()])
export type Bezier = z.infer<typeof bezierSchema>

const trackSchema = z.strictObject({
  attribute: z.string(),
  modifier: z.string(),
  ease: z.union([z.string(), bezierSchema]),
  /** In any order, so that one keeps its place in the list while it is dragged past another. */
  keyframes: z.array(z.strictObject({ ticks: z.number(), value: plainJsonSchema })),
})
export type Track = z.infer<typeof trackSchema>
export type Ease = Track['ease']
export type Keyframe = Track['keyframes'][number]

const timelineSchema = z.strictObject({
  id: z.string(),
  name: z.string(),
  dimensions: z.array(z.enum(DIMENSIONS)),
  /** In ticks. Without one, the timeline runs once from the world's first morning. */
  period: z.number().optional(),
  tracks: z.array(trackSchema),
})
export type Timeline = z.infer<typeof timelineSchema>

export const skySchema = z.strictObject({
  places: z.array(placeSchema),
  /** A later one works on the result of the earlier ones. */
  timelines: z.array(timelineSchema),
  /** By `GameRule.key`. A rule that is not here is left as the world has it. */
  rules: z.record(z.string(), z.union([z.boolean(), z.number()])),
  /** Sets the rules at every start of the world, and not only when they are new. */
  enforceRules: z.boolean(),
})
export type Sky = z.infer<typeof skySchema>

export const EMPTY_SKY: Sky = { places: [], timelines: [], rules: {}, enforceRules: false }

export function hasSkyContent({ places, timelines, rules }: Sky = EMPTY_SKY): boolean {
  return places.length + timelines.length + Object.keys(rules).length > 0
}
