import { Button, Group, Modal, Stack, Text } from '@mantine/core'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { DialogFooter } from '#renderer/components/DialogFooter.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { AddFolderButton } from '#renderer/worlds/AddFolderButton.tsx'
import { NoWorlds } from '#renderer/worlds/NoWorlds.tsx'
import { useWorlds, type WorldSummary } from '#renderer/worlds/use-worlds.ts'
import { WorldGrid } from '#renderer/worlds/WorldGrid.tsx'
import { loosePacks, problemsOf, summaryOf } from './import-words.ts'
import type { ImportResult } from './run-import.ts'

const MOST_PICTURES = 6

/** Follows a drop on the list of worlds, where packs are surely meant for one of them. */
export function ChooseWorldDialog({
  result,
  onClose,
}: {
  result: ImportResult
  onClose: () => void
}): ReactNode {
  const navigate = useNavigate()
  const worlds = useWorlds()
  const packs = loosePacks(result)
  const problems = [
    ...problemsOf(result),
    ...packs.flatMap(({ mends }) => mends.filter(({ severity }) => severity !== 'note')),
  ]
  const add = useMutation(
    api.worlds.addPacks.mutationOptions({
      onSuccess(_result, { worldId }) {
        onClose()
        void navigate(`/worlds/${worldId}`)
      },
    }),
  )
  const addTo = ({ id }: WorldSummary): void =>
    add.mutate({ worldId: id, sources: packs.map(({ card }) => ({ type: 'library', id: card.id })) })

  function choices(all: WorldSummary[]): ReactNode {
    const usable = all.filter(({ failure }) => !failure)
    if (usable.length === 0) return <NoWorlds actions={<AddFolderButton />} />
    return <WorldGrid worlds={usable} onChoose={addTo} />
  }

  const title = `Which world ${packs.length === 1 ? 'is this pack' : 'are these packs'} for?`
  return (
    <Modal opened onClose={onClose} size="xl" title={title}>
      <Stack>
        <Group wrap="nowrap" gap={6}>
          {packs.slice(0, MOST_PICTURES).map(({ card }) => (
            <Picture key={card.id} src={card.iconUrl} name={card.name} size={32} />
          ))}
          <Text size="sm" ml={6}>
            {summaryOf(result)} No world changes until you export.
          </Text>
        </Group>
        {problems.length > 0 && <ProblemList problems={problems} />}
        <QueryView query={worlds} loading="Looking for your worlds">
          {choices}
        </QueryView>
        <DialogFooter>
          <Button variant="default" onClick={onClose}>
            Not now
          </Button>
        </DialogFooter>
      </Stack>
    </Modal>
  )
}
