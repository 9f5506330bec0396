import CRC32 from 'crc-32'
import history from '#resources/loot-history.json' with { type: 'json' }
import { parseResourcePath } from '#shared/game/resource-path.ts'
import { compareFormats, release, type GameVersion, type PackFormat } from '#shared/game/versions.ts'
import type { Change } from './compare.ts'
import { namesOf } from './match.ts'
import { elementRole, memberRole } from './roles.ts'
import { fingerprint } from './spelling.ts'
import type { Spot } from './spot.ts'

/**
 * By table, then by release: the changes that an untouched copy from before that release seems to make.
 * `game-history.test.ts` writes the file from the game's jars.
 */
const HISTORY = new Map<string, Record<string, string[]>>(Object.entries(history))

/** Names a change by the drops it concerns and not by their positions, so that it holds across versions. */
export function signatureOf(change: Change): string {
  if (change.op === 'remove') return `remove ${trailOf(change.spot)}`
  const holder = change.op === 'add' ? change.list : change.holder
  const key = change.op === 'set' && typeof change.key === 'string' ? change.key : undefined
  const role = key === undefined ? elementRole(holder.role) : memberRole(holder.role, key)
  const checksum = (CRC32.str(fingerprint(change.value, role)) >>> 0).toString(36)
  return [change.op, trailOf(holder), key, checksum].filter(Boolean).join(' ')
}

function trailOf(spot: Spot): string {
  const { role, json, parent, key } = spot
  if (role.name === 'entry' || role.name === 'pool') return namesOf(json, role).slice(0, 3).join('+')
  if (!parent || role.element?.name === 'entry') return ''
  const own = typeof key === 'number' ? namesOf(json, role).join() : !spot.isList && key
  return [trailOf(parent), own].filter(Boolean).join('/')
}

/**
 * The changes that are none of the author's doing: the pack carries a copy of an older game's table, and so
 * seems to take back what the game has changed since. The value is the release that made the change.
 */
export function leftoversOfOlderGame(
  path: string,
  root: Spot,
  changes: readonly Change[],
  madeFor: PackFormat | undefined,
): Map<Change, GameVersion> {
  const table = root.role.name === 'table' ? (parseResourcePath(path)?.name ?? '') : ''
  const releases = Object.entries(HISTORY.get(table) ?? {}).map(([id, signatures]) => ({
    game: release(id),
    signatures: new Set(signatures),
  }))
  if (!madeFor || releases.length === 0) return new Map()

  const shown = new Set(changes.map(signatureOf))
  const removed = new Set(changes.flatMap((change) => (change.op === 'remove' ? [change.spot] : [])))
  const kept = dropsIn(root, removed)
    .map((spot) => signatureOf({ op: 'remove', spot }))
    .filter((signature) => !shown.has(signature))
  // A copy that has one of a release's new drops was made from that release, whatever the pack declares.
  const seen = releases.findLastIndex(({ signatures }) => kept.some((drop) => signatures.has(drop)))
  const unseen = releases.slice(seen + 1).filter(({ game }) => compareFormats(madeFor, game.data) < 0)

  return new Map(
    changes.flatMap((change) => {
      const cause = unseen.find(({ signatures }) => signatures.has(signatureOf(change)))
      return cause ? [[change, cause.game] as const] : []
    }),
  )
}

function dropsIn(spot: Spot, removed: ReadonlySet<Spot>): Spot[] {
  if (removed.has(spot) || !(spot.role.closed ?? spot.role.element?.closed)) return []
  const inner = spot.children.flatMap((child) => dropsIn(child, removed))
  return spot.role.name === 'pool' || spot.role.name === 'entry' ? [spot, ...inner] : inner
}
