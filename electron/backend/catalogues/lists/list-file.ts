import { z } from 'zod'
import { packId } from '#backend/library/record.ts'
import { LARGEST_LIST_BYTES, PROJECT_PATTERN } from '#shared/catalogues.ts'
import { parseJson } from '#shared/json/parse.ts'
import { asNumber, formatJson, isObject } from '#shared/json/value.ts'
import { Refusal } from '#shared/problem.ts'

export const LIST_TYPE = 'packwright-list'
export const LIST_FORMAT = 1

const text = z.string().min(1).max(1000)

const sharedPack = z.object({
  /** What choices and rules in this file call the pack. */
  key: text,
  name: text,
  version: text.optional(),
  enabled: z.boolean(),
  repair: z.boolean().default(false),
  pinned: z.boolean().default(false),
  /** Made in the Workshop, so that no catalogue has it. */
  workshop: z.boolean().default(false),
  project: z.string().regex(PROJECT_PATTERN).optional(),
  release: text.optional(),
  /** The data pack first. `content` is the hash of its files, and `sha512` those of the downloads it came in. */
  halves: z.array(z.object({ content: packId, sha512: z.array(z.hash('sha512')).max(20) })).max(2),
})

export const choice = z.discriminatedUnion('use', [
  z.object({ use: z.literal('both') }),
  z.object({ use: z.literal('vanilla') }),
  z.object({ use: z.literal('pack'), pack: text }),
])
export const rule = z.object({ winner: text, loser: text })

/** It holds no web address, so a list can make Packwright fetch only what a catalogue lists. */
const sharedList = z.object({
  type: z.literal(LIST_TYPE),
  format: z.literal(LIST_FORMAT),
  name: z.string().max(1000),
  game: text,
  /** Lowest priority first. */
  packs: z
    .array(sharedPack)
    .max(1000)
    .refine(
      (packs) => new Set(packs.map(({ key }) => key)).size === packs.length,
      'two packs have the same key',
    ),
  /** `file` is a file inside the packs, such as `data/minecraft/loot_table/entities/zombie.json`. */
  choices: z.array(z.object({ file: text, choice })).default([]),
  /** Oldest first. */
  rules: z.array(rule).max(10_000).default([]),
})

export type SharedList = z.infer<typeof sharedList>
export type SharedPack = z.infer<typeof sharedPack>

export interface ListFile {
  readonly fileName: string
  readonly text: string
}

const ASK_AGAIN = 'Ask for the file again. It is made with “Share this list” on a world’s Packs tab.'

export function readList({ fileName, text: content }: ListFile): SharedList {
  const notAList = new Refusal('not-a-list', `${fileName} is not a list shared from Packwright.`, ASK_AGAIN)
  const damaged = (cause: string): Refusal =>
    new Refusal('damaged-list', `${fileName} is damaged: ${cause}.`, ASK_AGAIN)
  if (content.length > LARGEST_LIST_BYTES || !content.includes(LIST_TYPE)) throw notAList
  const parsed = parseJson(content)
  if (!parsed.ok) throw damaged(`${parsed.reason} on line ${parsed.line}`)
  if (!isObject(parsed.value) || parsed.value.type !== LIST_TYPE) throw notAList
  if ((asNumber(parsed.value.format) ?? 0) > LIST_FORMAT) {
    throw new Refusal(
      'newer-list',
      `${fileName} was made by a newer Packwright.`,
      'Update Packwright, then open it again.',
    )
  }
  const { data, error } = sharedList.safeParse(JSON.parse(formatJson(parsed.value)))
  if (data) return data
  const [issue] = error.issues
  throw damaged(`“${issue?.path.join('.')}” cannot be read (${issue?.message})`)
}
