import { Button, Group } from '@mantine/core'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { useWorldId } from '#renderer/worlds/use-world-id.ts'
import { useWorldPacks } from '#renderer/worlds/use-worlds.ts'
import type { Conflict, ConflictPack } from './types.ts'

const ENDED_BY_SWITCHING_OFF: readonly Conflict['cause'][] = ['versions', 'terrain', 'registration']
const ENDED_BY_MOVING_UP: readonly Conflict['cause'][] = ['add-on', 'filter']

interface PackRemediesProps {
  readonly finding: Conflict
  readonly packs: readonly ConflictPack[]
  readonly onSettled: () => void
}

/** The buttons for conflicts that are best ended in the world's pack list rather than file by file. */
export function PackRemedies({ finding, packs, onSettled }: PackRemediesProps): ReactNode {
  const worldId = useWorldId()
  const keys = useWorldPacks(worldId).data?.map(({ key }) => key) ?? []
  const setEnabled = useMutation(api.worlds.setEnabled.mutationOptions())
  const reorder = useMutation(api.worlds.reorder.mutationOptions())
  const listed = packs.filter(({ key, isListed }) => isListed && finding.packs.includes(key))
  const [lowest, highest] = [listed[0], listed.at(-1)]

  function switchOff({ key, name }: ConflictPack): void {
    const undo = (): void => setEnabled.mutate({ worldId, key, enabled: true })
    setEnabled.mutate({ worldId, key, enabled: false })
    notifyDone(`${name} is switched off.`, { label: 'Undo', run: undo })
    onSettled()
  }

  function moveAbove(moved: ConflictPack, other: ConflictPack): void {
    const rest = keys.filter((key) => key !== moved.key)
    reorder.mutate({ worldId, keys: rest.toSpliced(rest.indexOf(other.key) + 1, 0, moved.key) })
    notifyDone(`${moved.name} now stands above ${other.name}.`, {
      label: 'Undo',
      run: () => reorder.mutate({ worldId, keys }),
    })
    onSettled()
  }

  if (ENDED_BY_SWITCHING_OFF.includes(finding.cause)) {
    return (
      <Group gap={6}>
        {listed.map((pack) => (
          <Button key={pack.key} size="xs" variant="light" onClick={() => switchOff(pack)}>
            Switch off {pack.name}
          </Button>
        ))}
      </Group>
    )
  }
  if (!ENDED_BY_MOVING_UP.includes(finding.cause) || !finding.remedy || !lowest || !highest) return null
  // When one of the user's own rules decides their order, moving a pack in the list would change nothing.
  if (keys.indexOf(lowest.key) >= keys.indexOf(highest.key)) return null
  return (
    <Group>
      <Button size="xs" variant="light" onClick={() => moveAbove(lowest, highest)}>
        Move {lowest.name} above {highest.name}
      </Button>
    </Group>
  )
}
