import { z } from 'zod'
import type { Json, JsonObject } from '#shared/json/value.ts'

/** JSON with ordinary numbers, which survives SQLite, the API and immer. It can be used wherever `Json` can. */
export type PlainJson = null | boolean | number | string | PlainJson[] | PlainObject

export interface PlainObject {
  [key: string]: PlainJson
}

export const plainJsonSchema: z.ZodType<PlainJson, PlainJson> = z.json()
export const plainObjectSchema: z.ZodType<PlainObject, PlainObject> = z.record(z.string(), plainJsonSchema)

/** A copy with exact numbers rounded and unset members left out. */
export function toPlain(value: JsonObject): PlainObject
export function toPlain(value: Json): PlainJson
export function toPlain(value: Json): PlainJson {
  return JSON.parse(JSON.stringify(value)) as PlainJson
}

/**
 * Names an item, in a recipe or a drop:
 * - `ruby`, with no colon, is an item of this project;
 * - `minecraft:stick` is the game's;
 * - `mechanization:tin_ingot` is another pack's if `externalItems` lists it, and otherwise a mod's;
 * - `#minecraft:planks` is any item of a tag (ingredients only);
 * - the empty string is an empty cell.
 */
export type ItemRef = string
export const itemRefSchema: z.ZodType<ItemRef, ItemRef> = z.string()

export const textSchema = z.strictObject({
  text: z.string(),
  /** One of the game's colour names, or `#rrggbb`. */
  color: z.string().optional(),
  bold: z.boolean().optional(),
  italic: z.boolean().optional(),
  underlined: z.boolean().optional(),
  strikethrough: z.boolean().optional(),
  /**
   * A text component that the fields above cannot express, such as a rainbow. While it is set it is what the
   * game shows, and `text` is only its plain reading: a form that changes the other fields deletes it.
   */
  rich: plainJsonSchema.optional(),
})
export type Text = z.infer<typeof textSchema>

/** The text component, for `textSpans` and for the game. */
export function textComponent({ rich, ...styled }: Text): PlainJson {
  return rich ?? toPlain(styled)
}

/** Where an imported entry came from. Only the database export reads it, to give back what no form shows. */
export const originSchema = z.strictObject({
  namespace: z.string(),
  /** The entry's key in the file; for a recipe, the key of the entry that listed it. */
  key: z.string(),
  /** The entry as JSON text, with its numbers spelled as they were. */
  source: z.string(),
})
