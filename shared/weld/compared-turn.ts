import { parseResourcePath } from '#shared/game/resource-path.ts'
import { lostOutcome, type Outcome } from '#shared/merge/three-way/account.ts'
import { applyChange, compare, isIncidental, type Change } from '#shared/merge/three-way/compare.ts'
import { gameDropsNothing } from '#shared/merge/three-way/dropless.ts'
import { newEdit } from '#shared/merge/three-way/edit.ts'
import { leftoversOfOlderGame } from '#shared/merge/three-way/game-history.ts'
import { fingerprint } from '#shared/merge/three-way/spelling.ts'
import type { Spot } from '#shared/merge/three-way/spot.ts'
import { changeInWords, placeOf } from '#shared/merge/three-way/wording.ts'
import { STANDARD_PRIORITY } from './block.ts'
import type { Attempt, Merging, PackTurn } from './merging.ts'
import { olderCopyProblem } from './problems.ts'
import type { Version } from './version.ts'

/** A fingerprint has no `minecraft:`, so any namespace in it is a pack's. */
const NAMESPACED_ID = /"#?[a-z0-9_.-]+:[a-z0-9_./-]+"/

/** A pack without rules takes its turn as if it had written standard rules for all that it changed. */
export function comparedTurn(merging: Merging, version: Version): PackTurn {
  const { owner } = merging.start
  const run = owner ? besideOwner(merging, version, owner) : againstVanilla(merging, version)
  const { key, weldId } = version.pack
  return { pack: key, id: weldId, priority: STANDARD_PRIORITY, version, how: 'compared', run }
}

function describe(change: Change, { pack }: Version): Omit<Attempt, 'edit'> {
  return { pack, text: changeInWords(change), where: placeOf(change) }
}

function attempt(change: Change, version: Version): Attempt {
  const edit = newEdit(version.pack.key)
  applyChange(change, edit)
  return { ...describe(change, version), edit }
}

function againstVanilla({ input, root, problems }: Merging, version: Version): PackTurn['run'] {
  const changes = compare(root, version.body)
  const leftovers = leftoversOfOlderGame(input.path, root, changes, version.pack.madeFor)
  if (leftovers.size > 0) problems.push(olderCopyProblem(input.path, version.pack))
  const note =
    'The pack only seems to do this because it was made for an older Minecraft, so the game’s newer drops stay.'
  return () =>
    changes.map((change) =>
      leftovers.has(change)
        ? { ...describe(change, version), status: 'skipped', note }
        : attempt(change, version),
    )
}

/**
 * With no original, a difference may be either pack's doing. Whole drops and effects that only the lower pack
 * has are added. But if the game has an original that we cannot see, the higher pack may have removed them from
 * it. Then they must name something of a pack's own, or end a list that both packs have carried on differently.
 */
function besideOwner({ input, root }: Merging, version: Version, owner: Version): PackTurn['run'] {
  const differences = compare(root, version.body, false)
  const isTheGames = parseResourcePath(input.path)?.namespace === 'minecraft'
  const mayBeVanilla = !input.hasJar && isTheGames && !gameDropsNothing(input.path)
  const noticeable = differences.filter((change) => !isIncidental(change))
  const brought = noticeable.filter(({ op }) => op !== 'remove')
  // A pack ships the game's file in order to change it. If it brings nothing, then what it lacks is its change.
  const changes = mayBeVanilla && brought.length === 0 ? noticeable : brought
  const ownersOnly = new Set(differences.flatMap((change) => (change.op === 'remove' ? [change.spot] : [])))
  const isCarriedOn = ({ children }: Spot): boolean => {
    const originals = children.filter(({ key }) => key !== undefined).map((spot) => ownersOnly.has(spot))
    return originals.at(-1) === true && originals.includes(false)
  }
  const isSafe = (change: Change): boolean => {
    const role = change.op === 'add' ? change.list.role.element : undefined
    if (change.op !== 'add' || !role?.name || !['pool', 'entry', 'effect'].includes(role.name)) return false
    if (!mayBeVanilla || NAMESPACED_ID.test(fingerprint(change.value, role))) return true
    return !change.before && isCarriedOn(change.list)
  }
  const note = mayBeVanilla
    ? `Without Minecraft’s own file there is no telling who changed this, so ${owner.pack.name} wins.`
    : undefined
  return () =>
    changes.map((change): Attempt | Outcome =>
      isSafe(change) ? attempt(change, version) : lostOutcome(describe(change, version), owner.pack, note),
    )
}
