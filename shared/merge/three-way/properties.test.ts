import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { writeZip } from '#backend/zip/write.ts'
import { isAtLeast } from '#shared/game/versions.ts'
import { outputFiles, planMerge } from '#shared/merge/plan.ts'
import { readText } from '#shared/pack/files.ts'
import { combine, edited, item, pool, type Loose } from '#testing/combining.ts'
import { tempFolder } from '#testing/folders.ts'
import { testPack } from '#testing/packs.ts'
import { describeWithData, vanillaOf } from '#testing/real-data.ts'
import { spyglass } from '#testing/spyglass.ts'

const KINDS = ['pool', 'entry', 'weight', 'rolls', 'condition', 'function', 'remove', 'remove-pool'] as const

/** A random edit, before it is fitted to a table. */
interface Wish {
  readonly kind: (typeof KINDS)[number]
  readonly pool: number
  readonly entry: number
  readonly pack: number
}

/** `mark` is a number that only this edit writes, so that plain text search shows whether it arrived. */
interface Planned extends Wish {
  readonly mark: number
}

const wishes = fc.array(
  fc.record({ kind: fc.constantFrom(...KINDS), pool: fc.nat(9), entry: fc.nat(30), pack: fc.nat(2) }),
  { minLength: 2, maxLength: 7 },
)
const ORDERS = ['012', '021', '102', '120', '201', '210'].map((order) => [...order].map(Number))
const isRemoval = ({ kind }: Wish) => kind.startsWith('remove')

/** Blind to order, to empty lists and to how 26.3 wraps conditions and modifiers. */
function essence(value: Loose): string {
  if (Array.isArray(value)) return value.map(essence).sort().join()
  if (typeof value !== 'object') return String(value).replace('minecraft:', '')
  if (String(value.type).endsWith('all_of')) return essence(value.terms)
  const members = Object.entries(value).map(([key, member]) => `${key}=(${essence(member)})`)
  return `{${members
    .filter((member) => !member.endsWith('=()'))
    .sort()
    .join()}}`
}

function fit(original: Loose, list: readonly Wish[]): Planned[] {
  return list.map((wish, at) => {
    const poolAt = wish.pool % original.pools.length
    return {
      ...wish,
      pool: poolAt,
      entry: wish.entry % original.pools[poolAt].entries.length,
      mark: 70_001 + at,
    }
  })
}

function collide(a: Planned, b: Planned): boolean {
  if (a.pool !== b.pool || a.kind === 'pool' || b.kind === 'pool') return false
  if (a.kind === 'remove-pool' || b.kind === 'remove-pool') return true
  if (a.kind === 'rolls' || b.kind === 'rolls') return a.kind === b.kind
  if (a.kind === 'entry' || b.kind === 'entry' || a.entry !== b.entry) return false
  return isRemoval(a) || isRemoval(b) || (a.kind === 'weight' && b.kind === 'weight')
}

/** The naive model: edits made by hand, one after another, to the one file. */
function applyAll(original: Loose, edits: readonly Planned[], folded: boolean): Loose {
  return edited(original, (copy) => {
    const pools = copy.pools.map((held: Loose) => ({ held, entries: [...held.entries] }))
    for (const { kind, mark, ...at } of edits) {
      const { held, entries } = pools[at.pool]
      const entry = entries[at.entry]
      const own = item('minecraft:barrier', { quality: mark })
      const check = {
        [folded ? 'type' : 'condition']: 'minecraft:time_check',
        clock: 'overworld',
        value: mark,
      }
      const limit = { [folded ? 'type' : 'function']: 'minecraft:limit_count', limit: { max: mark } }
      if (kind === 'pool') copy.pools.splice(at.entry % 2 ? 0 : Infinity, 0, pool(own))
      else if (kind === 'entry') held.entries.splice(at.entry, 0, own)
      else if (kind === 'rolls') held.rolls = mark
      else if (kind === 'weight') entry.weight = mark
      else if (kind === 'remove') held.entries = held.entries.filter((other: Loose) => other !== entry)
      else if (kind === 'remove-pool') copy.pools = copy.pools.filter((other: Loose) => other !== held)
      else if (kind === 'function')
        entry[folded ? 'modifier' : 'functions'] = [entry.modifier ?? entry.functions ?? [], limit].flat()
      else if (!folded) entry.conditions = [...(entry.conditions ?? []), check]
      else if (!entry.condition) entry.condition = check
      else
        entry.condition = {
          type: 'all_of',
          terms: [
            ...(entry.condition.type?.endsWith('all_of') ? entry.condition.terms : [entry.condition]),
            check,
          ],
        }
    }
  })
}

/** As a generator would write it out again: keys in another order, and no `minecraft:`. */
function respell(value: Loose): Loose {
  if (typeof value === 'string') return value.replace(/^minecraft:(?=[a-z_]+$)/, '')
  if (typeof value !== 'object') return value
  if (Array.isArray(value)) return value.map(respell)
  const members = Object.entries(value).map(([key, member]) => [
    key,
    key === 'components' || (typeof member === 'object' && key === 'name') ? member : respell(member),
  ])
  return Object.fromEntries(members.reverse())
}

describeWithData('random edits of the game’s own tables', () => {
  describe.each(['26.2', '26.3'])('in %s', (version) => {
    function setUp() {
      const vanilla = vanillaOf(version)
      const folded = isAtLeast(vanilla.game, '26.3')
      const tables = [...vanilla.files]
        .filter(([path]) =>
          /^data\/minecraft\/loot_table\/(?!blocks\/.*(wool|concrete|glass|slab|stairs|potted|candle|copper)).*\.json$/.test(
            path,
          ),
        )
        .map(([path, file]) => ({ path, original: JSON.parse(readText(file)) as Loose }))
        .filter(
          ({ original }) =>
            original.pools?.length && original.pools.every(({ entries }: Loose) => entries.length),
        )
      const scenario = (mayCollide: boolean) =>
        fc
          .tuple(
            fc.nat().map((at) => tables[at % tables.length]!),
            wishes,
          )
          .map(([{ path, original }, list]) => {
            const edits: Planned[] = []
            for (const edit of fit(original, list)) {
              const { entries } = original.pools[edit.pool]
              const empties =
                edit.kind === 'remove' &&
                edits.filter((other) => other.kind === 'remove' && other.pool === edit.pool).length + 1 >=
                  entries.length
              const clashes = edits.some(
                (other) => collide(edit, other) && (!mayCollide || other.pack === edit.pack),
              )
              const fits =
                edit.kind === 'condition' ||
                !entries[edit.entry].children ||
                !['weight', 'function'].includes(edit.kind)
              if (!empties && !clashes && fits) edits.push(edit)
            }
            const copyOf = (pack: number) => {
              const copy = applyAll(
                original,
                edits.filter((edit) => edit.pack === pack),
                folded,
              )
              return pack === 1 ? respell(copy) : copy
            }
            const merge = (order: number[]) =>
              combine(Object.fromEntries(order.map((pack) => [`pack${pack}`, copyOf(pack)])), {
                path,
                vanilla: original,
                game: vanilla.game,
              })
            return { path, original, edits, copyOf, merge }
          })
      return { vanilla, folded, scenario }
    }

    test('edits to different spots all survive, in any order', () => {
      const { folded, scenario } = setUp()
      fc.assert(
        fc.property(scenario(false), fc.constantFrom(...ORDERS), ({ original, edits, merge }, order) => {
          const merged = merge(order)
          expect(merged.lost).toEqual([])
          expect(essence(merged.result)).toBe(essence(applyAll(original, edits, folded)))
        }),
        { numRuns: 400 },
      )
    })

    test('merging a pack with itself or with vanilla changes nothing', () => {
      const { vanilla, scenario } = setUp()
      fc.assert(
        fc.property(scenario(false), ({ path, original, copyOf }) => {
          const own = copyOf(0)
          const options = { path, vanilla: original, game: vanilla.game }
          for (const other of [own, respell(own), original, respell(original)]) {
            for (const merged of [combine({ own, other }, options), combine({ other, own }, options)]) {
              expect(merged).toMatchObject({ outcome: 'whole', lost: [], problems: [] })
              expect(essence(merged.result)).toBe(essence(own))
            }
          }
        }),
        { numRuns: 100 },
      )
    })

    test('the highest pack loses nothing, and whatever another loses is in the report', () => {
      let losses = 0
      fc.assert(
        fc.property(setUp().scenario(true), fc.constantFrom(...ORDERS), ({ edits, merge }, order) => {
          const { text, lost } = merge(order)
          for (const pack of order) {
            const own = edits.filter((edit) => edit.pack === pack)
            const missing = own.filter((edit) => !isRemoval(edit) && !text.includes(String(edit.mark)))
            const reported = lost.filter((loss) => loss.pack === `pack${pack}`)
            const higher = edits.filter((edit) => order.indexOf(edit.pack) > order.indexOf(pack))
            const contested = own.filter((edit) => higher.some((other) => collide(edit, other)))
            expect(reported.length).toBeGreaterThanOrEqual(missing.length)
            if (contested.length === 0) expect(reported).toEqual([])
            losses += missing.length
          }
        }),
        { numRuns: 400 },
      )
      expect(losses).toBeGreaterThan(50)
    })

    test('merged tables pass Spyglass', async () => {
      const { vanilla, scenario } = setUp()
      const samples = fc.sample(scenario(true), 200)
      const packs = [0, 1, 2].map((pack) =>
        testPack(`pack${pack}`, Object.fromEntries(samples.map(({ path, copyOf }) => [path, copyOf(pack)]))),
      )
      const plan = planMerge({ packs, game: vanilla.game, vanilla })
      expect(
        [...plan.overlaps.values()].filter(({ outcome }) => outcome === 'combined').length,
      ).toBeGreaterThan(60)
      const zip = `${tempFolder()}/merged.zip`
      writeZip(zip, outputFiles(plan).data)
      expect((await spyglass(version, zip)).errors).toEqual([])
    })
  })
})
