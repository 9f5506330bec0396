import { describe, expect, it } from 'vitest'
import { release } from '#shared/game/versions.ts'
import { asObject } from '#shared/json/value.ts'
import type { Plan } from '#shared/merge/plan-types.ts'
import { tryReadJson } from '#shared/pack/files.ts'
import { testPack, type Contents } from '#testing/packs.ts'
import { dropsOf, planOf, ZOMBIE } from '#testing/plans.ts'
import { describeWithData, vanillaOf } from '#testing/real-data.ts'
import { findConflicts } from '../findings.ts'
import { versionsOf } from '../versions.ts'
import { dropRows } from './drops.ts'
import { previewsOf } from './preview.ts'
import { textDiff } from './text-diff.ts'

const two = (path: string, lower: Contents[string], higher: Contents[string]) => [
  testPack('A', { [path]: lower }),
  testPack('B', { [path]: higher }),
]
const versionsIn = (plan: Plan, path: string) => versionsOf(plan, findConflicts(plan)[0]!, path)

describe('the versions of a file', () => {
  it('list drops, marked as new or lost', () => {
    const packs = two(ZOMBIE, dropsOf('rotten_flesh', 'emerald'), dropsOf('rotten_flesh', 'zombie_head'))
    const plan = planOf(packs, {
      own: { [ZOMBIE]: dropsOf('rotten_flesh') },
      choices: { [ZOMBIE]: { use: 'pack', pack: 'B' } },
    })
    const versions = versionsIn(plan, ZOMBIE)
    const lists = previewsOf(plan, versions).map(
      (preview) =>
        preview.kind === 'list' && preview.rows.map(({ name, mark }) => [name, mark].join(' ').trim()),
    )

    expect(versions.map(({ label, fate }) => [label, fate])).toEqual([
      ['The game’s own', undefined],
      ['A', 'lost'],
      ['B', 'kept'],
      ['What you get', undefined],
    ])
    expect(lists).toEqual([
      ['Rotten Flesh'],
      ['Emerald lost', 'Rotten Flesh'],
      ['Zombie Head added', 'Rotten Flesh'],
      ['Zombie Head added', 'Rotten Flesh'],
    ])
  })

  it('show textures as pictures', () => {
    const path = 'assets/minecraft/textures/item/stick.png'
    const plan = planOf(two(path, new Uint8Array([255, 0]), new Uint8Array([1])))
    expect(previewsOf(plan, versionsIn(plan, path))[0]).toEqual({
      kind: 'picture',
      url: 'data:image/png;base64,/wA=',
    })
  })

  it('put the lost rows of a long list first', () => {
    const path = 'assets/minecraft/lang/en_us.json'
    const texts = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`key${index}`, 'Low']))
    const plan = planOf(two(path, texts, { key99: 'High' }))
    const [preview] = previewsOf(plan, versionsIn(plan, path))
    expect(preview).toMatchObject({ more: 40, rows: { 0: { detail: 'key99', mark: 'lost' } } })
  })

  it('differ in their text only where it matters', () => {
    const path = 'data/a/predicate/day.json'
    const [lower, higher] = versionsIn(planOf(two(path, '{"b":1.0,"a":"old"}', { a: 'new', b: 1 })), path)
    const changed = textDiff(lower!, higher!).lines.filter(({ change }) => change !== 'same')
    expect(changed).toEqual([
      { change: 'removed', text: '  "a": "old",' },
      { change: 'added', text: '  "a": "new",' },
    ])
  })

  it('end on loot tables that lead to each other', () => {
    const table = { pools: [{ entries: [{ type: 'loot_table', value: 'a:itself' }] }] }
    const rows = dropRows(table, { game: release('26.2'), translate: () => undefined, tableOf: () => table })
    expect(rows.map(({ name }) => name)).toEqual(['Something from “Itself”'])
  })
})

describeWithData("the game's zombie drops", () => {
  it.each(['26.2', '26.3'])('read the same in the grammar of %s', (version) => {
    const { game, files } = vanillaOf(version)
    const rows = dropRows(asObject(tryReadJson(files.get(ZOMBIE)))!, {
      game,
      translate: () => undefined,
      tableOf: () => undefined,
    })
    expect(rows.slice(0, 3).map(({ name, detail }) => [name, detail])).toEqual([
      ['Rotten Flesh × 0–2', undefined],
      ['Red Mushroom × 0–1', 'in some cases'],
      ['Iron Ingot', '0.83% chance, player kills'],
    ])
  })
})
