import { format } from 'prettier'
import { expect, test } from 'vitest'
import { dataPath, parseResourcePath } from '#shared/game/resource-path.ts'
import { isAtLeast } from '#shared/game/versions.ts'
import { asObject, type Json } from '#shared/json/value.ts'
import { tryReadJson, type PackFile } from '#shared/pack/files.ts'
import type { Vanilla } from '#shared/pack/pack.ts'
import { describeWithData, vanillaOf } from '#testing/real-data.ts'
import { compare, type Change } from './compare.ts'
import { leftoversOfOlderGame, signatureOf } from './game-history.ts'
import { namesOf } from './match.ts'
import { rootRole } from './roles.ts'
import { Spot } from './spot.ts'

const VERSIONS = ['1.21.1', '1.21.4', '1.21.8', '1.21.10', '1.21.11', '26.1.2', '26.2', '26.3']

const bodies = new Map<number, ReturnType<typeof asObject>>()
function bodyOf(file: PackFile) {
  if (!bodies.has(file.crc32)) bodies.set(file.crc32, asObject(tryReadJson(file)))
  return bodies.get(file.crc32)!
}

const isFolded = ({ game }: Vanilla) => isAtLeast(game, '26.3')

function lacksDrop(copy: Json, change: Change) {
  if (change.op !== 'remove' || !change.spot.role.closed) return false
  return namesOf(change.spot.json, change.spot.role).every((name) => !JSON.stringify(copy).includes(name))
}

/** What each older game's tables seem to change in each newer game's. */
function* apparentChanges() {
  const jars = VERSIONS.map(vanillaOf)
  for (const [at, newer] of jars.entries()) {
    for (const [path, file] of newer.files) {
      const { type, name: table } = parseResourcePath(path) ?? {}
      if (type !== 'loot_table' || !table) continue
      const seen = new Set([file.crc32])
      for (const older of jars.slice(isFolded(newer) ? at - 1 : 0, at)) {
        const copy = older.files.get(dataPath('loot_table', table, older.game))
        if (!copy || seen.has(copy.crc32)) continue
        seen.add(copy.crc32)
        const root = new Spot(bodyOf(file), rootRole('loot', newer.game))
        const all = compare(root, bodyOf(copy))
        // A copy in the old grammar has to be upgraded first, after which only its missing drops are certain.
        const changes = all.filter(
          (change) => isFolded(older) === isFolded(newer) || lacksDrop(bodyOf(copy), change),
        )
        if (changes.length > 0) yield { path, table, root, changes, older: older.game, newer: newer.game }
      }
    }
  }
}

describeWithData('the history of the game’s loot tables', () => {
  test('lists what the jars show (run with --update to rewrite it)', async () => {
    const history: Record<string, Record<string, string[]>> = {}
    for (const { table, changes, newer } of apparentChanges()) {
      for (const signature of changes.map(signatureOf)) {
        const releases = (history[table] ??= {})
        if (!Object.values(releases).flat().includes(signature)) (releases[newer.id] ??= []).push(signature)
      }
    }
    const sorted = Object.fromEntries(Object.entries(history).sort(([a], [b]) => (a < b ? -1 : 1)))
    const text = await format(JSON.stringify(sorted), { parser: 'json', printWidth: 110 })
    await expect(text).toMatchFileSnapshot('../../../resources/loot-history.json')
  })

  test('explains everything that an older game’s table seems to change in a newer one', () => {
    const cases = [...apparentChanges()]
    const unexplained = cases.flatMap(({ path, table, root, changes, older, newer }) => {
      const leftovers = leftoversOfOlderGame(path, root, changes, older.data)
      const rest = changes.filter((change) => !leftovers.has(change))
      return rest.map((change) => `${table}, ${older.id} on ${newer.id}: ${signatureOf(change)}`)
    })
    expect(cases.length).toBeGreaterThan(100)
    expect(unexplained).toEqual([])
  })
})
